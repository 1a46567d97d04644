package org.twinline.readline.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.twinline.readline.Editor;
import org.twinline.readline.Environment;
import org.twinline.readline.TextEditor;

/** Carries a text to a {@link TextEditor} and back, in a file that only its owner can read. */
final class TextFiles {
  private TextFiles() {}

  static String edit(String text, TextEditor textEditor, Editor editor) throws IOException {
    Path file = Files.createTempFile("twinline-", ".txt");
    try {
      Files.write(file, (text + "\n").getBytes(UTF_8));
      editor.runOutside(() -> run(textEditor, file, editor.environment()));
      if (Files.size(file) > Editor.MAX_LINE_LENGTH) {
        throw new IOException("the text is too long for a line");
      }
      String saved = new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
      int end = saved.length();
      while (end > 0 && saved.charAt(end - 1) == '\n') {
        end--;
      }
      return saved.substring(saved.startsWith("\uFEFF") ? 1 : 0, end);
    } catch (UncheckedIOException problem) {
      throw Objects.requireNonNull(problem.getCause());
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static void run(TextEditor textEditor, Path file, Environment environment) {
    try {
      textEditor.edit(file, environment);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new UncheckedIOException(new IOException("it was interrupted", interrupted));
    }
  }
}
