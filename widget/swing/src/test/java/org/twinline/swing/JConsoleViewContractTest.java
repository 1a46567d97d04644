package org.twinline.swing;

import org.junit.jupiter.api.Nested;
import org.twinline.console.contract.ApplicationContract;
import org.twinline.console.contract.DesktopKeysContract;
import org.twinline.console.contract.KeysContract;
import org.twinline.console.contract.LifecycleContract;
import org.twinline.console.contract.LooksContract;
import org.twinline.console.contract.MarksContract;
import org.twinline.console.contract.MouseContract;
import org.twinline.console.contract.ScrollbackContract;
import org.twinline.console.contract.Widget;

class JConsoleViewContractTest {
  @Nested
  class Lifecycle extends LifecycleContract {
    @Override
    protected Widget show(int columns, int rows) throws Exception {
      return new SwingWidget(columns, rows);
    }
  }

  @Nested
  class Keys extends KeysContract {
    @Override
    protected Widget show(int columns, int rows) throws Exception {
      return new SwingWidget(columns, rows);
    }
  }

  @Nested
  class Looks extends LooksContract {
    @Override
    protected Widget show(int columns, int rows) throws Exception {
      return new SwingWidget(columns, rows);
    }
  }

  @Nested
  class Mouse extends MouseContract {
    @Override
    protected Widget show(int columns, int rows) throws Exception {
      return new SwingWidget(columns, rows);
    }
  }

  @Nested
  class Scrollback extends ScrollbackContract {
    @Override
    protected Widget show(int columns, int rows) throws Exception {
      return new SwingWidget(columns, rows);
    }
  }

  @Nested
  class Application extends ApplicationContract {
    @Override
    protected Widget show(int columns, int rows) throws Exception {
      return new SwingWidget(columns, rows);
    }
  }

  @Nested
  class Marking extends MarksContract {
    @Override
    protected Widget show(int columns, int rows) throws Exception {
      return new SwingWidget(columns, rows);
    }
  }

  @Nested
  class DesktopKeys extends DesktopKeysContract {
    @Override
    protected Widget show(int columns, int rows) throws Exception {
      return new SwingWidget(columns, rows);
    }
  }
}
