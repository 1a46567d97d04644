package org.twinline.demo.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.tty.Tty;

/** {@code System.in} as edited lines of the tty. The unfinished row of output is the prompt. */
final class EditedStandardInput extends InputStream {
  private static final int LONGEST_PROMPT = 1 << 12;

  private final InputStream plain;
  private final ByteArrayOutputStream prompt = new ByteArrayOutputStream();
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);
  private @Nullable Readline readline;

  private EditedStandardInput(InputStream plain) {
    this.plain = plain;
  }

  /** Replaces the standard streams. The tty is opened only if the program reads. */
  static void install() {
    var input = new EditedStandardInput(System.in);
    System.setOut(new PrintStream(input.new PromptWatcher(System.out), true, UTF_8));
    System.setIn(input);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (readline == null) {
      readline = Readline.open(Tty.system());
    }
    if (!readline.terminal().isInteractive()) {
      return plain.read(bytes, offset, length);
    }
    if (length > 0 && line.available() == 0) {
      line = new ByteArrayInputStream(nextLine(readline).getBytes(UTF_8));
    }
    return length == 0 ? 0 : line.read(bytes, offset, length);
  }

  /** Returns a line with its end, or nothing at the end of the input. */
  private String nextLine(Readline editor) {
    ReadRequest request = ReadRequest.prompt(prompt.toString(UTF_8));
    prompt.reset();
    ReadResult result = editor.read(request.alreadyPrompted());
    while (result instanceof ReadResult.Interrupted) {
      ProcessInterrupt.raise();
      result = editor.read(request);
    }
    return result instanceof ReadResult.Line accepted ? accepted.text() + "\n" : "";
  }

  @Override
  public int available() {
    return line.available();
  }

  private final class PromptWatcher extends OutputStream {
    private final PrintStream out;

    PromptWatcher(PrintStream out) {
      this.out = out;
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      out.write(bytes, offset, length);
      out.flush();
      int end = offset + length;
      int start = end;
      while (start > offset && bytes[start - 1] != '\n' && bytes[start - 1] != '\r') {
        start--;
      }
      if (start > offset || prompt.size() > LONGEST_PROMPT) {
        prompt.reset();
      }
      prompt.write(bytes, start, end - start);
    }
  }
}
