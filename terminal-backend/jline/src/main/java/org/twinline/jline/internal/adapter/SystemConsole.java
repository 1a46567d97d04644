package org.twinline.jline.internal.adapter;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.OSUtils;
import org.twinline.jline.internal.compat.JLineCalls;
import org.twinline.jline.internal.compat.JLineVersion;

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
    JLineVersion.check();
    TerminalBuilder builder = TerminalBuilder.builder();
    JLineCalls.preferPlainSystemTerminal(builder);
    try {
      return builder
          .system(true)
          .encoding(StandardCharsets.UTF_8)
          .dumb(true)
          .paused(OSUtils.IS_WINDOWS)
          .nativeSignals(false)
          .build();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
