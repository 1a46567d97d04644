package org.twinline.readline;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.commands.Session;
import org.twinline.readline.internal.input.Timers;

/** The {@link Session} that built-in commands get, with the actions that they leave in it. */
final class EngineSession implements Session {
  private final Engine engine;
  private final Parts parts;
  private final Configuration configuration;
  private final Engine.Driver driver;
  private final Duration blinkTime;
  private final List<Runnable> lineStartActions = new ArrayList<>();
  private final List<Runnable> commandEndActions = new ArrayList<>();
  private Timers.@Nullable Timer blink;

  EngineSession(
      Engine engine,
      Parts parts,
      Configuration configuration,
      Engine.Driver driver,
      Duration blinkTime) {
    this.engine = engine;
    this.parts = parts;
    this.configuration = configuration;
    this.driver = driver;
    this.blinkTime = blinkTime;
  }

  void lineStarted() {
    runAll(lineStartActions);
  }

  void commandFinished() {
    runAll(commandEndActions);
  }

  /** An action may cause more commands to be defined, and so more actions to be added. */
  private static void runAll(List<Runnable> actions) {
    for (int i = 0; i < actions.size(); i++) {
      actions.get(i).run();
    }
  }

  void stopBlink() {
    if (blink != null) {
      parts.timers.cancel(blink);
      blink = null;
      parts.screen.showCursorAt(-1);
    }
  }

  @Override
  public void onLineStart(Runnable action) {
    lineStartActions.add(action);
  }

  @Override
  public void onCommandFinished(Runnable action) {
    commandEndActions.add(action);
  }

  @Override
  public boolean isMultiLine() {
    return engine.validator() != null;
  }

  @Override
  public boolean isComplete() {
    Predicate<String> validator = engine.validator();
    return validator == null || validator.test(parts.line.toString());
  }

  @Override
  public void setSignalKeysEnabled(boolean enabled) {
    driver.setSignalKeysEnabled(enabled);
  }

  @Override
  public void blink(int index) {
    stopBlink();
    parts.screen.showCursorAt(index);
    blink = parts.timers.after(blinkTime, this::stopBlink);
  }

  @Override
  public void endInput() {
    engine.end(ReadResult.EndOfInput::new);
  }

  @Override
  public void rereadInputrc() {
    configuration.reread();
  }
}
