package org.twinline.inspector;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.twinline.fx.ConsoleView;
import org.twinline.inspector.look.Nodes;
import org.twinline.inspector.trace.FrameReplay;
import org.twinline.inspector.trace.Step;
import org.twinline.inspector.trace.TraceSnapshot;

/**
 * The screen as it was after the selected key of a {@link TraceLog}. It is visible only while an
 * earlier key is selected, so stack it on the live console.
 */
public final class ScreenView extends ThemedPanel {
  private final ConsoleView screen = new ConsoleView();
  private final Label badge = Nodes.label("", "past-badge");

  /**
   * Creates a view of a log that follows the theme, font and zoom of the console that it covers.
   */
  public ScreenView(TraceLog log, ConsoleView live) {
    super("screen-view");
    themeProperty().bind(live.themeProperty());
    screen.themeProperty().bind(live.themeProperty());
    screen.zoomProperty().bind(live.zoomProperty());
    screen.fontProperty().bind(live.fontProperty());
    screen.setEditable(false);
    screen.setFocusTraversable(false);
    screen.setMouseTransparent(true);
    setContent(Nodes.styled(new StackPane(screen, badge), "past-screen"));
    StackPane.setAlignment(badge, Pos.BOTTOM_RIGHT);
    setOnMouseClicked(click -> log.selection.select(null));
    log.selection.moment().subscribe(this::show);
    screen.columnsProperty().subscribe(() -> show(log.selection.moment().get()));
    screen.rowsProperty().subscribe(() -> show(log.selection.moment().get()));
  }

  private void show(TraceSnapshot moment) {
    Step step = moment.step();
    setVisible(moment.past());
    if (moment.past() && step != null) {
      badge.setText("The screen after key " + step.number() + ". Type or click to go on.");
      screen.console().feed(FrameReplay.of(step.screen()));
    }
  }
}
