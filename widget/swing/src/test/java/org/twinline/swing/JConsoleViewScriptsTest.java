package org.twinline.swing;

import org.twinline.console.contract.ScriptsContract;
import org.twinline.console.contract.Widget;

class JConsoleViewScriptsTest extends ScriptsContract {
  @Override
  protected Widget show(int columns, int rows) throws Exception {
    return new SwingWidget(columns, rows);
  }
}
