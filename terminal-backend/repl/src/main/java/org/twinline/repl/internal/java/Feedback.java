package org.twinline.repl.internal.java;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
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
import org.twinline.emulator.Picture;
import org.twinline.repl.internal.ReplOutput;
import org.twinline.text.CellWidth;

/** Tells the user what came of a snippet: its value, its errors, or what it declared. */
final class Feedback {
  private static final int MAX_FRAMES = 8;
  private static final Pattern WRAPPER_CLASS = Pattern.compile("REPL\\.\\$JShell\\$\\d+[A-Z]*[.$]");

  private final JShell shell;
  private final ReplOutput output;

  Feedback(JShell shell, ReplOutput output) {
    this.shell = shell;
    this.output = output;
  }

  /** Shows why an evaluation failed, and returns false if it did. */
  boolean showFailures(List<SnippetEvent> events) {
    boolean fine = true;
    for (SnippetEvent event : events) {
      Snippet snippet = event.snippet();
      if (event.causeSnippet() == null && event.status() == Snippet.Status.REJECTED) {
        shell
            .diagnostics(snippet)
            .filter(Diag::isError)
            .forEach(d -> showError(snippet.source(), d));
        fine = false;
      } else if (event.exception() != null) {
        showException(event.exception());
        fine = false;
      }
    }
    return fine;
  }

  /** Shows the values and declarations of an evaluation that went well. */
  void showResults(List<SnippetEvent> events, SnippetJvm jvm) {
    events.forEach(event -> showResult(event, jvm));
  }

  private void showValue(String type, String name, String text, SnippetJvm jvm) {
    Optional<Picture> picture =
        shell
            .variables()
            .filter(variable -> variable.name().equals(name) && output.isStyled())
            .findFirst()
            .flatMap(variable -> jvm.picture(variable, text));
    output.value(type + " " + name, text, picture);
  }

  private void showResult(SnippetEvent event, SnippetJvm jvm) {
    Snippet snippet = event.snippet();
    if (event.causeSnippet() != null) {
      if (snippet instanceof VarSnippet variable
          && event.isSignatureChange()
          && event.status().isActive()) {
        output.note("The type of " + variable.name() + " changed, so it lost its value");
      }
    } else if (snippet instanceof VarSnippet variable && event.value() != null) {
      showValue(variable.typeName(), variable.name(), event.value(), jvm);
    } else if (snippet instanceof ExpressionSnippet expression && event.value() != null) {
      showValue(expression.typeName(), expression.name(), event.value(), jvm);
    } else if (snippet instanceof DeclarationSnippet declaration) {
      String missing = missing(declaration);
      output.note(
          "Defined "
              + title(declaration)
              + (missing.isEmpty() ? "" : ", which still needs " + missing));
    }
  }

  /** Returns a declaration as a list shows it, such as {@code square(int)}. */
  static String title(DeclarationSnippet declaration) {
    return declaration instanceof MethodSnippet method
        ? method.name() + "(" + method.parameterTypes() + ")"
        : declaration.name();
  }

  private String missing(DeclarationSnippet declaration) {
    return shell.unresolvedDependencies(declaration).collect(Collectors.joining(", "));
  }

  private void showError(String source, Diag diagnostic) {
    output.error(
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
      output.line("  " + text.substring(rowStart, rowEnd));
      output.error(
          " ".repeat(2 + CellWidth.of(text.substring(rowStart, start)))
              + "^".repeat(Math.max(1, CellWidth.of(text.substring(start, end)))));
    }
  }

  private void showException(JShellException exception) {
    String lead = "";
    for (Throwable cause = exception; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedReferenceException unresolved) {
        DeclarationSnippet declaration = unresolved.getSnippet();
        output.error(title(declaration) + " cannot run without " + missing(declaration));
        return;
      }
      String name = cause instanceof EvalException thrown ? thrown.getExceptionClassName() : "";
      String text = name + (cause.getMessage() == null ? "" : ": " + cause.getMessage());
      output.error(lead + WRAPPER_CLASS.matcher(text).replaceAll(""));
      showFrames(cause.getStackTrace());
      lead = "Caused by ";
    }
  }

  private void showFrames(StackTraceElement[] trace) {
    // What called the snippet, or the toString of its value, is the REPL's own business.
    List<StackTraceElement> frames =
        Arrays.stream(trace)
            .takeWhile(frame -> !frame.getClassName().startsWith("jdk.jshell."))
            .toList();
    for (int index = 0; index < frames.size(); index++) {
      StackTraceElement frame = frames.get(index);
      int left = frames.size() - index;
      // The last one tells which snippet it began in.
      if (index < MAX_FRAMES || left == 1) {
        output.note("  at " + describe(frame));
      } else if (index == MAX_FRAMES) {
        output.note("  ... " + (left - 1) + " more");
      }
    }
  }

  /** JShell gives a snippet's frame the file name {@code #3}, and its top level no method name. */
  private static String describe(StackTraceElement frame) {
    String file = Objects.requireNonNullElse(frame.getFileName(), "unknown source");
    String place = frame.getLineNumber() > 0 ? file + ":" + frame.getLineNumber() : file;
    String owner = frame.getClassName().isEmpty() ? "" : frame.getClassName() + ".";
    return frame.getMethodName().isEmpty()
        ? place
        : owner + frame.getMethodName() + " (" + place + ")";
  }
}
