package org.twinline.console.streams;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.twinline.readline.Readline;

/**
 * Prints the output of a console's streams, and keeps one writer's prompt out of another's lines.
 *
 * <p>The unfinished last line on the screen is made of one part for each {@link Writer}. When a
 * writer finishes its part, that goes above the others. So a process's prompt on standard error
 * ends up below its result on standard output, whichever of the two pipes was read first.
 *
 * <p>The parts change only inside {@link Readline#rewriteOpenLine}, under the editor's lock.
 */
public final class StreamPrinter {
  /** Who wrote a part of the unfinished line, in the order in which the parts stand. */
  public enum Writer {
    /** What was unfinished when a read began to wait. */
    PROMPT,
    /** Both streams of code in this JVM, whose order is known. */
    THIS_JVM,
    PROCESS_OUTPUT,
    PROCESS_ERROR
  }

  private static final int LONGEST_PROMPT = 1024;
  private static final Pattern COLORS = Pattern.compile("\033\\[(?:[0-9;:]*m|#[{}])");
  private static final Pattern ESCAPES = Pattern.compile("\033\\[[ -?]*[@-~]");

  private final Supplier<Readline> readline;

  /** The parts that are not empty. */
  private final Map<Writer, String> parts = new EnumMap<>(Writer.class);

  private volatile boolean endsInPrompt;

  public StreamPrinter(Supplier<Readline> readline) {
    this.readline = readline;
  }

  /** Returns where a writer's text goes. Text is dropped once {@code cutOff} is true. */
  public Consumer<String> sink(Writer writer, BooleanSupplier cutOff) {
    return text -> {
      if (!cutOff.getAsBoolean()) {
        readline.get().rewriteOpenLine(open -> add(writer, open, text));
      }
    };
  }

  private synchronized String add(Writer writer, String open, String text) {
    catchUp(open);
    String before = parts.get(writer);
    String all = before == null ? text : before + text;
    int lastLine = all.lastIndexOf('\n') + 1;
    setPart(writer, all.substring(lastLine));
    return parts.isEmpty() ? all : all.substring(0, lastLine) + joined();
  }

  private void setPart(Writer writer, String part) {
    if (part.isEmpty()) {
      parts.remove(writer);
    } else {
      parts.put(writer, part);
    }
  }

  private String joined() {
    return parts.isEmpty() ? "" : String.join("", parts.values());
  }

  /** Enter, Clear and the application's own printing change the line without this class. */
  private void catchUp(String open) {
    if (!open.equals(joined())) {
      giveAllTo(Writer.THIS_JVM, open);
    }
  }

  private synchronized String giveAllTo(Writer writer, String open) {
    parts.clear();
    setPart(writer, open);
    return open;
  }

  /** Lets one writer go on with the whole of the unfinished line. */
  void continueWith(Writer writer) {
    readline.get().rewriteOpenLine(open -> giveAllTo(writer, open));
  }

  /** Keeps the unfinished line below later lines, and returns whether it looks like a prompt. */
  boolean holdPrompt() {
    continueWith(Writer.PROMPT);
    return endsInPrompt();
  }

  void releasePrompt() {
    continueWith(Writer.THIS_JVM);
  }

  /** Returns whether a line is unfinished, and holds nothing but text and colours. */
  boolean endsInPrompt() {
    readline
        .get()
        .rewriteOpenLine(
            open -> {
              endsInPrompt =
                  open.length() <= LONGEST_PROMPT
                      && isPlainText(COLORS.matcher(open).replaceAll(""));
              return open;
            });
    return endsInPrompt;
  }

  private static boolean isPlainText(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= ' ' || c == '\t');
  }

  private static boolean isVisible(String text) {
    return !ESCAPES.matcher(text).replaceAll("").isEmpty();
  }

  /**
   * Ends a program's unfinished line and its colours, so that the next program inherits neither.
   *
   * @param cursorIsInsideRow tells of a line that was too long for the editor to keep
   */
  public void endOutput(BooleanSupplier cursorIsInsideRow) {
    readline
        .get()
        .rewriteOpenLine(
            open ->
                open
                    + (isVisible(open) || cursorIsInsideRow.getAsBoolean()
                        ? "\033[m\n"
                        : "\033[m"));
  }
}
