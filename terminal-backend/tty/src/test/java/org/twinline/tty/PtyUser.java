package org.twinline.tty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;

/** A person at a child's pty, who types and waits for text. The test's timeout ends a vain wait. */
final class PtyUser implements AutoCloseable {
  final PtyProcess child;
  private final Charset charset;

  PtyUser(PtyProcess.Builder builder) throws IOException {
    this(builder, UTF_8);
  }

  PtyUser(PtyProcess.Builder builder, Charset charset) throws IOException {
    this.charset = charset;
    child = builder.start();
  }

  PtyUser type(String keys) throws IOException {
    child.getOutputStream().write(keys.getBytes(charset));
    return this;
  }

  /** Reads up to the text, and returns what came before it. */
  String await(String text) {
    var seen = new StringBuilder();
    String wanted = new String(text.getBytes(charset), ISO_8859_1);
    try {
      while (seen.indexOf(wanted, seen.length() - wanted.length()) < 0) {
        int next = child.getInputStream().read();
        if (next < 0) {
          throw new IOException("the output ended");
        }
        seen.append((char) next);
      }
    } catch (IOException problem) {
      throw new AssertionError("No \"" + text + "\" in:\n" + seen, problem);
    }
    return new String(
        seen.substring(0, seen.length() - wanted.length()).getBytes(ISO_8859_1), charset);
  }

  /** Reads up to the label, and returns the rest of its line. */
  String after(String label) {
    await(label);
    return await("\r\n");
  }

  String rest() throws IOException {
    return new String(child.getInputStream().readAllBytes(), charset);
  }

  @Override
  public void close() {
    child.close();
  }
}
