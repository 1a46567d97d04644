package org.twinline.tty.internal.posix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.driver.BlockingInput;
import org.twinline.tty.internal.driver.TtyModes;

/** Standard input and output with no native code: the {@code stty} program sets the modes. */
final class SttyDevice extends PosixDevice {
  /** Asking costs a process, so a size is kept this long unless a resize is signalled. */
  private static final long SIZE_KEPT_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** Each {@code bg} takes one stop. An orphaned job cannot be stopped, and would try for ever. */
  private static final int MOST_STOPS = 10;

  private final FileInputStream in = new FileInputStream(FileDescriptor.in);
  private final DescriptorOutput out = new DescriptorOutput(FileDescriptor.out);
  private final boolean inputIsTty;

  /** Null in an interactive terminal, whose bytes can be counted. */
  private final @Nullable BlockingInput lines;

  private @Nullable TerminalSize size;
  private long sizeExpires = System.nanoTime();

  private SttyDevice(boolean inputIsTty, Charset charset) {
    super(inputIsTty, inputIsTty && shell("test -t 1"), charset);
    this.inputIsTty = inputIsTty;
    this.lines = isInteractive() ? null : new BlockingInput(in);
  }

  static SttyDevice open(Charset charset) {
    return new SttyDevice(Stty.run(List.of("-g")) != null, charset);
  }

  @Override
  public boolean awaitInput(int millis) {
    return lines == null ? awaitWithoutPoll(millis) : lines.awaitInput(millis);
  }

  @Override
  public boolean isReadable() {
    return lines == null ? wouldNotBlock() : lines.isReadable();
  }

  @Override
  boolean wouldNotBlock() {
    return waiting() != 0;
  }

  @Override
  public int available() {
    return Math.max(0, waiting());
  }

  /** Returns -1 after a hang-up. */
  private int waiting() {
    try {
      return in.available();
    } catch (IOException hungUp) {
      return -1;
    }
  }

  @Override
  public int read(byte[] bytes) throws IOException {
    if (lines != null) {
      return lines.read(bytes);
    }
    return waiting() < 0 ? -1 : in.read(bytes);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException problem) {
      if (!inputIsTty || waiting() >= 0) {
        throw problem;
      }
    }
  }

  @Override
  public void abortWrite() {
    out.abort();
  }

  @Override
  public @Nullable TtyModes modes() {
    return inputIsTty ? SttyModes.read(Stty::run) : null;
  }

  @Override
  public synchronized @Nullable TerminalSize size() {
    if (inputIsTty && System.nanoTime() - sizeExpires >= 0) {
      size = Stty.size();
      sizeExpires = System.nanoTime() + SIZE_KEPT_NANOS;
    }
    return size;
  }

  @Override
  public synchronized void sizeChanged() {
    sizeExpires = System.nanoTime();
  }

  /** Only Linux tells without native code who has the foreground. */
  @Override
  public void awaitForeground() {
    for (int tries = 0; tries < MOST_STOPS && isInBackground(); tries++) {
      shell("kill -s TTOU 0");
    }
  }

  private static boolean isInBackground() {
    try {
      String stat = Files.readString(Path.of("/proc/self/stat"), ISO_8859_1);
      // After the name: state, parent, group, session, tty, and the tty's foreground group.
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      return !fields[5].equals("-1") && !fields[5].equals(fields[2]);
    } catch (IOException noProcFileSystem) {
      return false;
    }
  }

  private static boolean shell(String script) {
    try {
      var builder = new ProcessBuilder("/bin/sh", "-c", script).redirectOutput(Redirect.INHERIT);
      return builder.start().onExit().join().exitValue() == 0;
    } catch (IOException noShell) {
      return false;
    }
  }
}
