package org.twinline.demo.apps.jshell;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.ExpressionSnippet;
import jdk.jshell.JShell;
import jdk.jshell.JShellException;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.UnresolvedReferenceException;
import jdk.jshell.VarSnippet;
import org.twinline.text.CellWidth;

/** Tells the user what came of a snippet: its value, its errors, or what it declared. */
final class Feedback {
  private static final int MAX_VALUE_LENGTH = 4000;
  private static final int MAX_FRAMES = 8;

  private final JShell shell;
  private final Printer printer;

  Feedback(JShell shell, Printer printer) {
    this.shell = shell;
    this.printer = printer;
  }

  /** Shows the events of one evaluation, and returns false if it failed. */
  boolean show(List<SnippetEvent> events) {
    boolean fine = true;
    for (SnippetEvent event : events) {
      if (event.causeSnippet() == null) {
        fine &= show(event);
      }
    }
    return fine;
  }

  private boolean show(SnippetEvent event) {
    Snippet snippet = event.snippet();
    if (event.status() == Snippet.Status.REJECTED) {
      shell.diagnostics(snippet).filter(Diag::isError).forEach(d -> showError(snippet.source(), d));
      return false;
    }
    if (event.exception() != null) {
      showException(event.exception());
      return false;
    }
    if (snippet instanceof VarSnippet variable && event.value() != null) {
      printer.value(variable.typeName() + " " + variable.name(), shortened(event.value()));
    } else if (snippet instanceof ExpressionSnippet expression && event.value() != null) {
      printer.value(expression.typeName() + " " + expression.name(), shortened(event.value()));
    } else if (snippet instanceof DeclarationSnippet declaration) {
      String missing = missing(declaration);
      printer.note(
          "Defined "
              + title(declaration)
              + (missing.isEmpty() ? "" : ", which still needs " + missing));
    }
    return true;
  }

  /** Returns a declaration as a list shows it, such as {@code square(int)}. */
  static String title(DeclarationSnippet declaration) {
    return declaration instanceof MethodSnippet method
        ? method.name() + "(" + method.parameterTypes() + ")"
        : declaration.name();
  }

  static String shortened(String value) {
    return value.length() <= MAX_VALUE_LENGTH
        ? value
        : value.substring(0, MAX_VALUE_LENGTH) + "... (" + value.length() + " characters)";
  }

  private String missing(DeclarationSnippet declaration) {
    return shell.unresolvedDependencies(declaration).collect(Collectors.joining(", "));
  }

  private void showError(String source, Diag diagnostic) {
    printer.error(
        "error: "
            + diagnostic
                .getMessage(Locale.ROOT)
                .lines()
                // The location is a class that JShell made up.
                .filter(line -> !line.strip().startsWith("location: class") || !line.endsWith(" "))
                .collect(Collectors.joining("\n")));
    String text = source.replace('\t', ' ');
    int start = (int) Math.min(diagnostic.getStartPosition(), text.length());
    if (start >= 0) {
      int rowStart = text.lastIndexOf('\n', start - 1) + 1;
      int rowEnd = (text + "\n").indexOf('\n', start);
      int end = (int) Math.max(start, Math.min(diagnostic.getEndPosition(), rowEnd));
      printer.line("  " + text.substring(rowStart, rowEnd));
      printer.error(
          " ".repeat(2 + CellWidth.of(text.substring(rowStart, start)))
              + "^".repeat(Math.max(1, CellWidth.of(text.substring(start, end)))));
    }
  }

  private void showException(JShellException exception) {
    String lead = "";
    for (Throwable cause = exception; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedReferenceException unresolved) {
        DeclarationSnippet declaration = unresolved.getSnippet();
        printer.error(title(declaration) + " cannot run without " + missing(declaration));
        return;
      }
      String name = cause instanceof EvalException thrown ? thrown.getExceptionClassName() : "";
      printer.error(lead + name + (cause.getMessage() == null ? "" : ": " + cause.getMessage()));
      showFrames(cause.getStackTrace());
      lead = "Caused by ";
    }
  }

  private void showFrames(StackTraceElement[] trace) {
    // The snippet's own frame has no name.
    List<StackTraceElement> frames =
        Arrays.stream(trace).filter(frame -> !frame.getMethodName().isEmpty()).toList();
    for (StackTraceElement frame : frames.subList(0, Math.min(frames.size(), MAX_FRAMES))) {
      String owner = frame.getClassName().isEmpty() ? "" : frame.getClassName() + ".";
      String file = Objects.requireNonNullElse(frame.getFileName(), "#");
      String place = (file.startsWith("#") ? "line " : file + ":") + frame.getLineNumber();
      printer.note("  at " + owner + frame.getMethodName() + " (" + place + ")");
    }
    if (frames.size() > MAX_FRAMES) {
      printer.note("  and " + (frames.size() - MAX_FRAMES) + " more");
    }
  }
}
