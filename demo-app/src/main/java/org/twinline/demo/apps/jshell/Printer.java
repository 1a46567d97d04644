package org.twinline.demo.apps.jshell;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicBoolean;
import org.twinline.readline.Readline;
import org.twinline.readline.TextStyle;

/** Prints the REPL's messages and the snippets' output, as text that cannot drive the terminal. */
final class Printer {
  static final TextStyle ERROR = TextStyle.PLAIN.foreground(TextStyle.Color.RED);
  private static final TextStyle NOTE = TextStyle.PLAIN.faint();

  private final Readline readline;
  private final AtomicBoolean midRow = new AtomicBoolean();
  private volatile boolean discarding;

  Printer(Readline readline) {
    this.readline = readline;
  }

  boolean isStyled() {
    return readline.terminal().isInteractive() && !readline.terminal().type().equals("dumb");
  }

  void line(String text) {
    line(TextStyle.PLAIN, text);
  }

  private void line(TextStyle style, String text) {
    endRow();
    readline.printAnsi(styled(style, text) + "\n");
  }

  void note(String text) {
    line(NOTE, text);
  }

  void error(String text) {
    line(ERROR, text);
  }

  void value(String name, String value) {
    endRow();
    readline.printAnsi(styled(NOTE, name + " = ") + styled(TextStyle.PLAIN, value) + "\n");
  }

  /** Chooses whether the snippets' output is dropped, as a tty drops its backlog on Ctrl-C. */
  void setDiscarding(boolean discarding) {
    this.discarding = discarding;
  }

  /** Says that Ctrl-C stopped the code, over the tty's echo of that key. */
  void interrupted() {
    endRow();
    readline.printAnsi(isStyled() ? "\r" : "\n");
    note("Stopped.");
  }

  /** Ends a row of output that has no line break. */
  void endRow() {
    if (midRow.getAndSet(false)) {
      readline.print("\n");
    }
  }

  private String styled(TextStyle style, String text) {
    return (isStyled() ? style : TextStyle.PLAIN).apply(text);
  }

  /** Returns a stream that prints the UTF-8 written to it. */
  PrintStream stream(TextStyle style) {
    return new PrintStream(new Decoding(style), true, StandardCharsets.UTF_8);
  }

  private final class Decoding extends OutputStream {
    private final TextStyle style;
    private final CharsetDecoder decoder =
        StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** The start of a character whose other bytes have yet to come. */
    private ByteBuffer held = ByteBuffer.allocate(0);

    Decoding(TextStyle style) {
      this.style = style;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      held = ByteBuffer.allocate(held.remaining() + length).put(held).put(bytes, offset, length);
      CharBuffer text = CharBuffer.allocate(held.capacity());
      decoder.decode(held.flip(), text, false);
      String decoded = text.flip().toString();
      if (!decoded.isEmpty() && !discarding) {
        readline.printAnsi(styled(style, decoded));
        midRow.set(!decoded.endsWith("\n"));
      }
    }
  }
}
