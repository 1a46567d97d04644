package org.twinline.tty.internal.posix;

import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.driver.TtyModes;
import org.twinline.tty.internal.posix.Dialect.Slot;

/** Two descriptors, controlled through the C library. */
class NativeDevice extends PosixDevice {
  /** Too short a time for a child to start and take the bytes. */
  private static final long KNOWN_FOR_NANOS = 100_000;

  private final Descriptor in;
  private final Descriptor out;
  private long known;
  private long knownAt;

  NativeDevice(Descriptor in, Descriptor out, Charset charset) {
    super(in.isTty(), out.isTty(), charset);
    this.in = in;
    this.out = out;
  }

  /**
   * A tty's yes is not to be believed. On macOS, {@code poll} answers at once with {@code POLLNVAL}
   * for {@code /dev/tty}, and the native library does not tell that apart from input.
   */
  boolean poll(int millis) {
    return in.awaitInput(millis);
  }

  @Override
  public boolean awaitInput(int millis) {
    return poll(millis) && (!in.isTty() || awaitWithoutPoll(millis));
  }

  /** With no byte to count, a read returns only for a hang-up, or for Ctrl-D in canonical mode. */
  @Override
  boolean wouldNotBlock() {
    if (in.available() > 0) {
      return true;
    }
    Termios modes = in.modes();
    return modes == null || modes.isCanonical();
  }

  /**
   * While reads follow each other closely, this counts down the bytes that it knows of, which
   * halves the system calls for a paste.
   */
  @Override
  public boolean isReadable() {
    long now = System.nanoTime();
    if (known <= 0 || now - knownAt > KNOWN_FOR_NANOS) {
      known = 0;
      if (!poll(0)) {
        return false;
      }
      known = in.available();
      if (known == 0 && in.isTty() && !wouldNotBlock()) {
        return false;
      }
      now = System.nanoTime();
    }
    knownAt = now;
    return true;
  }

  @Override
  public int available() {
    return in.available();
  }

  @Override
  public int read(byte[] bytes) throws IOException {
    known -= bytes.length;
    return in.read(bytes, 0, bytes.length);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException problem) {
      // After a hang-up there is no one to write to, and the next read reports the end.
      if (!out.isTty() || out.modes() != null) {
        throw problem;
      }
    }
  }

  @Override
  public void abortWrite() {
    out.abortWrite();
  }

  @Override
  public @Nullable TtyModes modes() {
    Termios termios = in.modes();
    return termios == null ? null : new NativeModes(in, termios);
  }

  @Override
  public @Nullable TerminalSize size() {
    return out.isTty() ? out.size() : in.size();
  }

  @Override
  public void awaitForeground() {
    in.awaitForeground();
  }

  private record NativeModes(Descriptor tty, Termios termios) implements TtyModes {
    @Override
    public SpecialKeys specialKeys() {
      return termios.specialKeys();
    }

    @Override
    public boolean hasSignals() {
      return termios.hasSignals();
    }

    @Override
    public boolean isCanonical() {
      return termios.isCanonical();
    }

    @Override
    public boolean echoes() {
      return termios.echoes();
    }

    @Override
    public void restore() {
      tty.setModes(termios);
    }

    @Override
    public void applyRaw(boolean quitKey) {
      Termios raw =
          termios.raw().withKey(Slot.INTR, SpecialKeys.NONE).withKey(Slot.SUSP, SpecialKeys.NONE);
      tty.setModes(quitKey ? raw : raw.withoutSignals());
    }

    @Override
    public void applyWithSignalKeys(SpecialKeys keys) {
      tty.setModes(termios.withKey(Slot.INTR, keys.interrupt()).withKey(Slot.SUSP, keys.suspend()));
    }
  }
}
