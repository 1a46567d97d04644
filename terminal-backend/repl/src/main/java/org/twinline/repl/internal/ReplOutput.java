package org.twinline.repl.internal;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.twinline.emulator.Picture;
import org.twinline.readline.Readline;
import org.twinline.readline.TextStyle;

/** Prints the REPL's messages and the snippets' output, as text that cannot drive the terminal. */
public final class ReplOutput {
  private static final TextStyle ERROR = TextStyle.PLAIN.foreground(TextStyle.Color.RED);
  private static final TextStyle NOTE = TextStyle.PLAIN.faint();
  private static final int MAX_VALUE_LENGTH = 4000;

  private final Readline readline;

  private final AtomicBoolean midRow = new AtomicBoolean();

  private volatile boolean discarding;

  ReplOutput(Readline readline) {
    this.readline = readline;
  }

  public boolean isStyled() {
    return readline.terminal().isInteractive() && !readline.terminal().type().equals("dumb");
  }

  public void line(String text) {
    line(TextStyle.PLAIN, text);
  }

  private void line(TextStyle style, String text) {
    endRow();
    readline.printAnsi(styled(style, text) + "\n");
  }

  public void note(String text) {
    line(NOTE, text);
  }

  public void error(String text) {
    line(ERROR, text);
  }

  public void value(String name, String value) {
    endRow();
    String label = name.isEmpty() ? "" : styled(NOTE, name + " = ");
    readline.printAnsi(label + styled(TextStyle.PLAIN, shortened(value)) + "\n");
  }

  /** Shows a result. A terminal that has no pictures ignores one, so its size is given too. */
  public void value(String name, String value, Optional<Picture> picture) {
    value(name, picture.map(it -> "an image of " + it.width() + " x " + it.height()).orElse(value));
    picture.filter(it -> isStyled()).ifPresent(it -> readline.printAnsi(it.toSequence() + "\n"));
  }

  private static String shortened(String value) {
    return value.length() <= MAX_VALUE_LENGTH
        ? value
        : value.substring(0, MAX_VALUE_LENGTH) + "... (" + value.length() + " characters)";
  }

  /** Chooses whether the snippets' output is dropped, as a tty drops its backlog on Ctrl-C. */
  void setDiscarding(boolean discarding) {
    this.discarding = discarding;
  }

  /** Says what came of Ctrl-C, over the tty's echo of that key. */
  public void interrupted(String outcome) {
    endRow();
    readline.printAnsi(isStyled() ? "\r" : "\n");
    note(outcome);
  }

  /** Ends a row of output that has no line break. */
  void endRow() {
    if (midRow.getAndSet(false)) {
      readline.print("\n");
    }
  }

  /** Notes that a read has ended. It took over the open row as its prompt, and ended that too. */
  void lineWasRead() {
    midRow.set(midRow.get() && !readline.terminal().isInteractive());
  }

  String styled(TextStyle style, String text) {
    return (isStyled() ? style : TextStyle.PLAIN).apply(text);
  }

  /**
   * Returns a stream for standard output, which prints the UTF-8 written to it.
   *
   * @param beforeWrite runs on the writer's thread, and may throw to stop it
   */
  PrintStream out(Runnable beforeWrite) {
    return new PrintStream(
        new Decoding(TextStyle.PLAIN, beforeWrite), true, StandardCharsets.UTF_8);
  }

  /** Returns a stream like {@link #out} for standard error. */
  PrintStream err(Runnable beforeWrite) {
    return new PrintStream(new Decoding(ERROR, beforeWrite), true, StandardCharsets.UTF_8);
  }

  private final class Decoding extends OutputStream {
    private final TextStyle style;
    private final Runnable beforeWrite;
    private final CharsetDecoder decoder =
        StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** The start of a character whose other bytes have yet to come. */
    private ByteBuffer held = ByteBuffer.allocate(0);

    Decoding(TextStyle style, Runnable beforeWrite) {
      this.beforeWrite = beforeWrite;
      this.style = style;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      beforeWrite.run();
      held = ByteBuffer.allocate(held.remaining() + length).put(held).put(bytes, offset, length);
      CharBuffer text = CharBuffer.allocate(held.capacity());
      decoder.decode(held.flip(), text, false);
      String decoded = text.flip().toString().replace("\r\n", "\n");
      if (!decoded.isEmpty() && !discarding) {
        readline.printAnsi(styled(style, decoded));
        midRow.set(!decoded.endsWith("\n"));
      }
    }
  }
}
