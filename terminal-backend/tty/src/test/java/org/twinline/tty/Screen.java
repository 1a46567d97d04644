package org.twinline.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** A person at a child's pty, who types and waits for text. The test's timeout ends a vain wait. */
final class Screen implements AutoCloseable {
  final PtyProcess child;

  Screen(PtyProcess.Builder builder) throws IOException {
    child = builder.start();
  }

  Screen type(String keys) throws IOException {
    child.getOutputStream().write(keys.getBytes(UTF_8));
    return this;
  }

  /** Reads up to the text, and returns what came before it. */
  String await(String text) {
    var seen = new ByteArrayOutputStream();
    try {
      while (!seen.toString(UTF_8).endsWith(text)) {
        int next = child.getInputStream().read();
        if (next < 0) {
          throw new IOException("the output ended");
        }
        seen.write(next);
      }
    } catch (IOException problem) {
      throw new AssertionError("No \"" + text + "\" in:\n" + seen.toString(UTF_8), problem);
    }
    String all = seen.toString(UTF_8);
    return all.substring(0, all.length() - text.length());
  }

  /** Reads up to the label, and returns the rest of its line. */
  String after(String label) {
    await(label);
    return await("\r\n");
  }

  String rest() throws IOException {
    return new String(child.getInputStream().readAllBytes(), UTF_8);
  }

  @Override
  public void close() {
    child.close();
  }
}
