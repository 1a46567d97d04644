package org.twinline.demo.studio;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.twinline.console.Console;
import org.twinline.console.LinkOpener;
import org.twinline.css.Theme;
import org.twinline.fx.ConsoleView;
import org.twinline.inspector.ThemedPanel;
import org.twinline.readline.Readline;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;

/** What the user has chosen in the toolbar, which holds for every tab. */
final class ToolbarChoices {
  final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.DARK);
  final DoubleProperty zoom = new SimpleDoubleProperty(1);
  final ObjectProperty<EditingMode> mode = new SimpleObjectProperty<>(EditingMode.EMACS);

  static Optional<Theme> builtInTheme(String name) {
    return Theme.builtIn().stream()
        .filter(known -> known.name().equalsIgnoreCase(name))
        .findFirst();
  }

  /** Takes the theme and the zoom of the last run, and saves them when they change. */
  void remember(StudioMemory memory, Optional<Theme> themeForThisRun) {
    themeForThisRun
        .or(() -> memory.get("theme").flatMap(ToolbarChoices::builtInTheme))
        .ifPresent(theme::set);
    memory
        .getNumber("zoom")
        .filter(percent -> percent >= 40 && percent <= 600)
        .ifPresent(percent -> zoom.set(percent / 100.0));
    theme.subscribe((before, now) -> memory.save(Map.of("theme", now.name())));
    zoom.subscribe(
        (before, now) ->
            memory.save(Map.of("zoom", String.valueOf(Math.round(now.doubleValue() * 100)))));
  }

  /** Returns a view of a new console, in the theme and at the zoom. */
  ConsoleView newConsole() {
    var view = new ConsoleView(new Console());
    view.themeProperty().bind(theme);
    view.zoomProperty().bindBidirectional(zoom);
    view.console().setOnLink(LinkOpener.browser());
    return view;
  }

  <T extends ThemedPanel> T themed(T panel) {
    panel.themeProperty().bind(theme);
    return panel;
  }

  /** Has a reader follow the mode switch, and the switch follow the reader's keys and inputrc. */
  void shareMode(Readline readline) {
    var known = new AtomicReference<>(EditingMode.EMACS);
    mode.subscribe(
        wanted ->
            readline.edit(
                editor -> {
                  if (known.getAndSet(wanted) != wanted) {
                    editor.settings().set(Setting.EDITING_MODE, wanted);
                  }
                }));
    readline.addTraceListener(
        event -> {
          EditingMode actual = readline.editor().settings().get(Setting.EDITING_MODE);
          if (known.getAndSet(actual) != actual) {
            Platform.runLater(() -> mode.set(known.get()));
          }
        });
  }
}
