package org.twinline.tty.internal.posix;

import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.driver.LocaleCharset;
import org.twinline.tty.internal.driver.Threads;
import org.twinline.tty.internal.driver.TtyDevice;
import org.twinline.tty.internal.driver.TtyModes;

/**
 * Standard input and output, through {@code stty} if native code cannot be loaded. Loading that
 * code takes as long as building an editor, so a thread does it meanwhile, and the first call that
 * needs the device waits for the thread.
 */
public final class StandardDevice implements TtyDevice {
  private static final long WAIT_MILLIS = 1000;

  private final Charset charset = LocaleCharset.current();
  private final Opener opener = new Opener();
  private volatile @Nullable PosixDevice opened;

  private StandardDevice() {}

  /** Starts to open the device, and returns at once. */
  public static TtyDevice open() {
    var device = new StandardDevice();
    device.opener.start();
    return device;
  }

  private final class Opener extends Thread {
    private volatile @Nullable Throwable failure;

    Opener() {
      super("twinline-tty-open");
    }

    @Override
    public void run() {
      try {
        opened = openNow();
      } catch (RuntimeException | Error problem) {
        failure = problem;
      }
    }
  }

  private PosixDevice openNow() {
    try {
      Dialect dialect = Dialect.current();
      return new NativeDevice(
          Descriptor.standardInput(dialect), Descriptor.standardOutput(dialect), charset);
    } catch (IOException noNativeCode) {
      return SttyDevice.open(charset);
    }
  }

  private PosixDevice device() {
    PosixDevice device = opened;
    return device != null ? device : awaitDevice();
  }

  private PosixDevice awaitDevice() {
    while (opener.isAlive()) {
      Threads.join(opener, WAIT_MILLIS);
    }
    PosixDevice device = opened;
    if (device == null) {
      throw new IllegalStateException(
          "cannot open the terminal: " + opener.failure, opener.failure);
    }
    return device;
  }

  @Override
  public Charset inputCharset() {
    return charset;
  }

  @Override
  public Charset outputCharset() {
    return charset;
  }

  @Override
  public boolean isInteractive() {
    return device().isInteractive();
  }

  @Override
  public boolean awaitInput(int millis) {
    return device().awaitInput(millis);
  }

  @Override
  public boolean isReadable() {
    return device().isReadable();
  }

  @Override
  public int available() {
    return device().available();
  }

  @Override
  public int read(byte[] bytes) throws IOException {
    return device().read(bytes);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    device().write(bytes, offset, length);
  }

  @Override
  public void abortWrite() {
    device().abortWrite();
  }

  @Override
  public @Nullable TtyModes modes() {
    return device().modes();
  }

  @Override
  public @Nullable TerminalSize size() {
    return device().size();
  }

  @Override
  public void sizeChanged() {
    device().sizeChanged();
  }

  @Override
  public boolean carriesQueries() {
    return device().carriesQueries();
  }

  @Override
  public boolean hasJobControl() {
    return device().hasJobControl();
  }

  @Override
  public void awaitForeground() {
    device().awaitForeground();
  }
}
