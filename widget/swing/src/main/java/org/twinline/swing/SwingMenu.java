package org.twinline.swing;

import java.awt.event.InputEvent;
import java.util.List;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.console.view.MenuEntry;

/** The standard context menu, with the application's items. */
final class SwingMenu {
  private SwingMenu() {}

  static JPopupMenu of(JConsoleView view) {
    var menu = new JPopupMenu();
    view.getMenuItems().forEach(menu::add);
    for (List<MenuEntry> group : view.presenter.menu()) {
      if (menu.getComponentCount() > 0) {
        menu.addSeparator();
      }
      group.forEach(entry -> menu.add(item(view, entry)));
    }
    return menu;
  }

  private static JMenuItem item(JConsoleView view, MenuEntry entry) {
    Boolean checked = entry.checked();
    JMenuItem item =
        checked == null
            ? new JMenuItem(entry.label())
            : new JCheckBoxMenuItem(entry.label(), checked);
    item.setEnabled(entry.enabled());
    item.addActionListener(event -> view.perform(entry.action()));
    Chord shortcut = entry.shortcut();
    if (shortcut != null) {
      item.setAccelerator(KeyStroke.getKeyStroke(shortcut.code(), modifiers(shortcut.held())));
    }
    return item;
  }

  static int modifiers(Held held) {
    return (held.shift() ? InputEvent.SHIFT_DOWN_MASK : 0)
        | (held.control() ? InputEvent.CTRL_DOWN_MASK : 0)
        | (held.alt() ? InputEvent.ALT_DOWN_MASK : 0)
        | (held.command() ? InputEvent.META_DOWN_MASK : 0);
  }
}
