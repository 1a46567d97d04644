package org.twinline.shell.internal.complete;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.shell.internal.ProcessLauncher;
import org.twinline.shell.internal.syntax.SimpleCommand;

/** Asks a program for candidates, and kills it if the user or the clock gives up on it. */
public final class ExternalCompleter {
  private static final int POLL_MILLIS = 20;
  private static final int MAX_OUTPUT = 16 << 20;

  private ExternalCompleter() {}

  /**
   * Returns the lines that the program prints. A backslash at the end of one joins it to the next.
   *
   * @throws InterruptedException if the user cancelled
   */
  public static List<String> run(
      List<String> command,
      Completion completion,
      SimpleCommand context,
      @Nullable Duration timeout)
      throws IOException, InterruptedException {
    Editor editor = completion.editor();
    ProcessBuilder builder =
        ProcessLauncher.prepare(command, editor.environment())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    Map<String, String> variables = builder.environment();
    variables.put("COMP_LINE", context.text().replace('\0', ' '));
    variables.put(
        "COMP_POINT", Integer.toString(context.text().codePointCount(0, context.point())));
    variables.put("COMP_KEY", Integer.toString(editor.key()));
    variables.put("COMP_TYPE", Integer.toString(type(completion.mode())));
    Process child = builder.start();
    try {
      child.getOutputStream().close();
      var output = new FutureTask<>(() -> child.getInputStream().readNBytes(MAX_OUTPUT + 1));
      var reader = new Thread(output, "twinline-completer");
      reader.setDaemon(true);
      reader.start();
      byte[] bytes = await(output, editor, command.get(0), timeout);
      if (bytes.length > MAX_OUTPUT) {
        throw new IOException(command.get(0) + " printed more than " + MAX_OUTPUT + " bytes");
      }
      return Stream.of(new String(bytes, UTF_8).split("(?<!\\\\)\n", -1))
          .filter(line -> !line.isEmpty())
          .toList();
    } finally {
      List<ProcessHandle> descendants = child.descendants().toList();
      child.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static byte[] await(
      FutureTask<byte[]> output, Editor editor, String program, @Nullable Duration timeout)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (!editor.isInterruptPending()) {
      try {
        return output.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        if (timeout != null && timeout.compareTo(Duration.ofNanos(System.nanoTime() - start)) < 0) {
          throw new IOException(
              program + " gave no answer in " + timeout.toMillis() + " ms", stillRunning);
        }
      } catch (InterruptedException interrupted) {
        // The read that this is a part of must see it too.
        Thread.currentThread().interrupt();
      } catch (ExecutionException failure) {
        throw new IOException("cannot read from " + program + ": " + failure.getCause(), failure);
      }
    }
    throw new InterruptedException();
  }

  private static int type(CompletionMode mode) {
    return switch (mode) {
      case COMPLETE -> '\t';
      case COMPLETE_AND_LIST -> '!';
      case COMPLETE_OR_LIST -> '@';
      case LIST, EXPORT -> '?';
      case INSERT_ALL -> '*';
      case MENU -> '%';
    };
  }
}
