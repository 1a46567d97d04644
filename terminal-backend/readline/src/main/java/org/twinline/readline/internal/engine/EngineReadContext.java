package org.twinline.readline.internal.engine;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Indenter;
import org.twinline.readline.ReadResult;
import org.twinline.readline.internal.commands.ReadContext;
import org.twinline.readline.internal.display.Blink;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.terminal.Desktop;

/** The {@link ReadContext} that built-in commands get. */
final class EngineReadContext implements ReadContext {
  private final CurrentRead current;
  private final LineBuffer line;
  private final TerminalControl terminal;
  private final Blink blink;
  private final boolean offersHost;
  private final Optional<Desktop> desktop;
  private @Nullable Runnable atLineStart;

  EngineReadContext(
      CurrentRead current,
      LineBuffer line,
      TerminalControl terminal,
      Blink blink,
      boolean offersHost,
      Optional<Desktop> desktop) {
    this.desktop = desktop;
    this.current = current;
    this.line = line;
    this.terminal = terminal;
    this.blink = blink;
    this.offersHost = offersHost;
  }

  /** Runs what {@link #atNextLineStart} left. */
  void lineStarted() {
    Runnable action = atLineStart;
    atLineStart = null;
    if (action != null) {
      action.run();
    }
  }

  @Override
  public void atNextLineStart(@Nullable Runnable action) {
    atLineStart = action;
  }

  @Override
  public boolean isMultiLine() {
    return current.validator() != null;
  }

  @Override
  public boolean isComplete() {
    Predicate<String> validator = current.validator();
    return validator == null || validator.test(line.toString());
  }

  @Override
  public void setSignalKeysEnabled(boolean enabled) {
    terminal.setSignalKeysEnabled(enabled);
  }

  @Override
  public void blink(int index) {
    blink.start(index);
  }

  @Override
  public boolean offersHost() {
    return offersHost;
  }

  @Override
  public @Nullable Indenter indenter() {
    Read read = current.get();
    return read == null || read.options.isMasked() ? null : read.options.indenter;
  }

  @Override
  public Optional<Desktop> desktop() {
    return desktop;
  }

  @Override
  public void interrupt() {
    current.end(ReadResult.Interrupted::new);
  }
}
