package org.twinline.demo.studio;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Console;
import org.twinline.fx.ConsoleView;
import org.twinline.readline.Environment;
import org.twinline.tty.PtyProcess;

/** The user's shell on a pty. */
final class ShellPage implements TabContent {
  private final ConsoleView view;
  private final Environment environment;
  private final Label status = new Label();
  private final Button restart = new Button("Start it again");
  private final VBox node;
  private @Nullable PtyProcess shell;

  ShellPage(ToolbarChoices choices, Environment environment) {
    this.environment = environment;
    view = choices.newConsole();
    status.getStyleClass().addAll("muted", "shell-status");
    status.setWrapText(true);
    restart.setOnAction(event -> start());
    restart.managedProperty().bind(restart.visibleProperty());
    restart.setMinWidth(Region.USE_PREF_SIZE);
    var bar = new HBox(status, restart);
    bar.getStyleClass().addAll("row", "shell-bar");
    bar.setMinHeight(Region.USE_PREF_SIZE);
    node = new VBox(6, InspectedConsole.frame(view), bar);
    start();
  }

  /** On Windows, SHELL may be a path of Git Bash's that Windows itself cannot run. */
  private String userShell() {
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    return (windows ? Stream.of("ComSpec", "COMSPEC") : Stream.of("SHELL"))
        .flatMap(name -> Stream.ofNullable(environment.variable(name)))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse(windows ? "cmd.exe" : "/bin/sh");
  }

  private void start() {
    String program = userShell();
    Console console = view.console();
    try {
      PtyProcess process =
          PtyProcess.builder(program)
              .size(console.size())
              .cellSize(console.emulator().cellWidth(), console.emulator().cellHeight())
              .directory(environment.workingDirectory())
              .start();
      shell = process;
      say(
          "This is "
              + program
              + " on a pty. It has a line editor of its own, which the inspector cannot see into.",
          false);
      CompletableFuture<Void> output =
          console
              .attach(
                  process.getInputStream(),
                  process.getOutputStream(),
                  size ->
                      process.resize(
                          size, console.emulator().cellWidth(), console.emulator().cellHeight()))
              .finished();
      var waiter = new Thread(() -> awaitEnd(process, output, program), "twinline-shell");
      waiter.setDaemon(true);
      waiter.start();
    } catch (IOException | UnsupportedOperationException e) {
      say("Cannot start the shell: " + e.getMessage(), true);
    }
  }

  private void awaitEnd(PtyProcess process, CompletableFuture<Void> output, String program) {
    String trouble =
        output.handle((done, failure) -> failure == null ? "" : " " + failure.getMessage()).join();
    int code = process.onExit().join().exitValue();
    process.close();
    Platform.runLater(() -> say(program + " has ended with status " + code + "." + trouble, true));
  }

  private void say(String text, boolean ended) {
    status.setText(text);
    restart.setVisible(ended);
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public ConsoleView console() {
    return view;
  }

  @Override
  public void close() {
    TabContent.super.close();
    if (shell != null) {
      shell.destroy();
    }
  }
}
