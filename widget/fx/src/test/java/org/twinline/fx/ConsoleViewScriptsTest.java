package org.twinline.fx;

import org.twinline.console.contract.ScriptsContract;
import org.twinline.console.contract.Widget;

class ConsoleViewScriptsTest extends ScriptsContract {
  @Override
  protected Widget show(int columns, int rows) throws Exception {
    return new FxWidget(columns, rows);
  }
}
