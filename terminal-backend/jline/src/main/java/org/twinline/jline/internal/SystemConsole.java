package org.twinline.jline.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The process's console. {@code Tty.system()} finds it as a service, where it has no driver. */
public final class SystemConsole extends Adapter {
  /** Opens the console. */
  public SystemConsole() {
    super(open());
  }

  @Override
  public boolean isInheritedByChildren() {
    return true;
  }

  private static Terminal open() {
    try {
      return TerminalBuilder.builder()
          .system(true)
          .systemOutput(TerminalBuilder.SystemOutput.SysOut)
          .encoding(StandardCharsets.UTF_8)
          .dumb(true)
          .graphemeCluster(false)
          .nativeSignals(false)
          .build();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
