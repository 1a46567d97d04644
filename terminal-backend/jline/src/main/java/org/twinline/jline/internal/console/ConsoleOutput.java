package org.twinline.jline.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.Supplier;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Attributes.OutputFlag;
import org.twinline.console.Console;

/**
 * The screen of a JLine terminal. Output appears at once, so it keeps its order with {@code
 * System.out}. Only in raw mode does an unfinished row wait for a flush, because JLine draws a line
 * in many small writes.
 */
final class ConsoleOutput extends OutputStream {
  private static final int MOST_HELD = 1 << 13;

  private final Console console;
  private final Supplier<Attributes> modes;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private final PrintWriter writer = new SharedWriter(new Encoder());

  ConsoleOutput(Console console, Supplier<Attributes> modes) {
    this.console = console;
    this.modes = modes;
  }

  PrintWriter writer() {
    return writer;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    held.write(bytes, offset, length);
    if (modes.get().getLocalFlag(LocalFlag.ICANON)
        || held.size() > MOST_HELD
        || (length > 0 && bytes[offset + length - 1] == '\n')) {
      flush();
    }
  }

  @Override
  public synchronized void flush() {
    if (held.size() == 0) {
      return;
    }
    byte[] bytes = held.toByteArray();
    held.reset();
    Attributes now = modes.get();
    if (now.getOutputFlag(OutputFlag.OPOST) && now.getOutputFlag(OutputFlag.ONLCR)) {
      console.terminal().write(bytes, 0, bytes.length);
    } else {
      console.feed(bytes, 0, bytes.length);
    }
  }

  @Override
  public void close() {
    flush();
  }

  /** Encodes with no buffer, but for the first half of a surrogate pair. */
  private final class Encoder extends Writer {
    private String half = "";

    @Override
    public void write(char[] chars, int offset, int length) {
      String text = half + new String(chars, offset, length);
      int end = text.length();
      end -= end > 0 && Character.isHighSurrogate(text.charAt(end - 1)) ? 1 : 0;
      half = text.substring(end);
      byte[] bytes = text.substring(0, end).getBytes(UTF_8);
      ConsoleOutput.this.write(bytes, 0, bytes.length);
    }

    @Override
    public void flush() {
      ConsoleOutput.this.flush();
    }

    @Override
    public void close() {
      flush();
    }
  }

  /** Outlasts a part of the program that closes it. */
  private static final class SharedWriter extends PrintWriter {
    SharedWriter(Writer encoder) {
      super(encoder);
    }

    @Override
    public void close() {
      flush();
    }
  }
}
