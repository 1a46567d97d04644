package org.twinline.demo.studio;

import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.twinline.fx.ConsoleView;
import org.twinline.inspector.InspectorView;
import org.twinline.inspector.ScreenView;
import org.twinline.inspector.TimelineView;
import org.twinline.inspector.TraceLog;

/** A console with its timeline below and the inspector beside it, and room for one tool. */
final class InspectedConsole implements TabContent {
  /** Room for six rows at the usual zoom. The tools give way before the console does. */
  private static final double MIN_CONSOLE_HEIGHT = 116;

  final TraceLog log = new TraceLog();
  private final ConsoleView console;
  private final VBox consoleAndTimeline;
  private final SplitPane left = new SplitPane();
  private final SplitPane whole;

  InspectedConsole(ToolbarChoices choices) {
    console = choices.newConsole();
    Region frame = frame(console, new ScreenView(log, console));
    TimelineView timeline = choices.themed(new TimelineView(log));
    timeline.setMinSize(0, Region.USE_PREF_SIZE);
    consoleAndTimeline = new VBox(8, frame, timeline);
    left.setOrientation(Orientation.VERTICAL);
    left.getItems().setAll(List.of(consoleAndTimeline));
    left.setMinWidth(460);
    InspectorView inspector = choices.themed(new InspectorView(log));
    inspector.setMinWidth(290);
    whole = new SplitPane(left, inspector);
    keepDivider(whole, 0.69);
    keepDivider(left, 0.41);
  }

  /** Returns a console in a border that lights up while it has the keyboard. */
  static Region frame(Node... layers) {
    var frame = new StackPane(layers);
    frame.getStyleClass().add("console-frame");
    frame.setMinHeight(MIN_CONSOLE_HEIGHT);
    frame.setPrefHeight(MIN_CONSOLE_HEIGHT);
    VBox.setVgrow(frame, Priority.ALWAYS);
    return frame;
  }

  /** Puts a tool below the timeline. */
  void setTool(Region tool) {
    tool.setMinSize(0, 0);
    left.getItems().setAll(List.of(consoleAndTimeline, tool));
    left.setDividerPositions(0.41);
  }

  /** A small window pushes a divider aside. This brings it back to where the user last left it. */
  private static void keepDivider(SplitPane pane, double position) {
    double[] wanted = {position};
    pane.setDividerPositions(wanted);
    pane.addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          if (event.getTarget() instanceof Node node && isDivider(node, pane)) {
            wanted[0] = pane.getDividerPositions()[0];
          }
        });
    pane.layoutBoundsProperty()
        .subscribe(bounds -> Platform.runLater(() -> pane.setDividerPositions(wanted)));
  }

  private static boolean isDivider(Node node, SplitPane pane) {
    Node parent = node.getParent();
    return pane.equals(parent)
        ? node.getStyleClass().contains("split-pane-divider")
        : parent != null && isDivider(parent, pane);
  }

  /** Hands the console and the timeline to a tool that lays them out itself. */
  <T extends Region> T wrapIn(Function<Node, T> wrapper) {
    left.getItems().clear();
    T tool = wrapper.apply(consoleAndTimeline);
    tool.setMinSize(0, 0);
    left.getItems().add(tool);
    return tool;
  }

  /** Runs an application on a thread of its own, again and again, until the console is closed. */
  void keepRunning(String name, Runnable application) {
    var thread =
        new Thread(
            () -> {
              while (!console.console().isClosed()) {
                application.run();
              }
            },
            name);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public Node node() {
    return whole;
  }

  @Override
  public ConsoleView console() {
    return console;
  }
}
