package org.twinline.console.view;

import java.util.List;
import org.twinline.console.ConsoleAction;

/** An item of the context menu. */
public record MenuEntry(String label, ConsoleAction action, boolean startsGroup) {
  public static final List<MenuEntry> ALL =
      List.of(
          new MenuEntry("Copy", ConsoleAction.COPY, false),
          new MenuEntry("Paste", ConsoleAction.PASTE, false),
          new MenuEntry("Select All", ConsoleAction.SELECT_ALL, false),
          new MenuEntry("Find…", ConsoleAction.FIND, true),
          new MenuEntry("Clear Scrollback", ConsoleAction.CLEAR_SCROLLBACK, false),
          new MenuEntry("Zoom In", ConsoleAction.ZOOM_IN, true),
          new MenuEntry("Zoom Out", ConsoleAction.ZOOM_OUT, false),
          new MenuEntry("Actual Size", ConsoleAction.RESET_ZOOM, false));
}
