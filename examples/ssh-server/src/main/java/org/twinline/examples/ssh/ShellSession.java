package org.twinline.examples.ssh;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.Signal;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.StreamTerminal;
import org.twinline.readline.terminal.TerminalSize;

/** One user's shell channel, as a terminal for the REPL. */
final class ShellSession implements Command {
  private static final int LARGEST_SIDE = 4096;

  private final Path historyFile;
  private InputStream in = InputStream.nullInputStream();
  private OutputStream out = OutputStream.nullOutputStream();
  private @Nullable ExitCallback exit;
  private volatile @Nullable Thread thread;

  ShellSession(Path historyFile) {
    this.historyFile = historyFile;
  }

  @Override
  public void start(ChannelSession channel, Environment environment) {
    Map<String, String> variables = environment.getEnv();
    String type = variables.getOrDefault(Environment.ENV_TERM, "dumb");
    var terminal = StreamTerminal.open(in, out, type, size(variables));
    environment.addSignalListener(
        (source, signal) -> terminal.resize(size(variables)), Signal.WINCH);
    var repl = new Thread(() -> run(terminal), "repl");
    thread = repl;
    repl.start();
  }

  private void run(StreamTerminal terminal) {
    int status = 1;
    try {
      Repl.run(terminal, historyFile);
      status = 0;
    } catch (UncheckedIOException lost) {
      System.err.println("A connection was lost: " + lost.getMessage());
    } finally {
      // Closing the terminal first would end the channel with no status.
      Objects.requireNonNull(exit).onExit(status);
      terminal.close();
    }
  }

  /** A client may send no size, or 0, or anything else. */
  private static TerminalSize size(Map<String, String> variables) {
    return new TerminalSize(
        side(variables.get(Environment.ENV_COLUMNS), TerminalSize.DEFAULT.columns()),
        side(variables.get(Environment.ENV_LINES), TerminalSize.DEFAULT.rows()));
  }

  private static int side(@Nullable String value, int usual) {
    return value != null && value.matches("[1-9]\\d{0,8}")
        ? Math.min(Integer.parseInt(value), LARGEST_SIDE)
        : usual;
  }

  @Override
  public void destroy(ChannelSession channel) {
    Thread repl = thread;
    if (repl != null) {
      repl.interrupt();
    }
  }

  @Override
  public void setInputStream(InputStream in) {
    this.in = in;
  }

  @Override
  public void setOutputStream(OutputStream out) {
    this.out = out;
  }

  @Override
  public void setErrorStream(OutputStream err) {}

  @Override
  public void setExitCallback(ExitCallback exit) {
    this.exit = exit;
  }
}
