package org.twinline.readline.internal.inputrc;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.twinline.readline.inputrc.Diagnostic;
import org.twinline.readline.inputrc.Inputrc;
import org.twinline.readline.inputrc.InputrcText;
import org.twinline.readline.internal.files.PathSyntax;
import org.twinline.readline.keymap.Origin;

/** One pass through an init file and the files that it includes. */
public final class InputrcParser {
  private static final String DOS_END_OF_FILE = "\u001A";

  private final InputrcTarget target;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Path> openFiles = new ArrayList<>();
  private final ConditionalBlocks branches = new ConditionalBlocks();
  private int includes;

  public InputrcParser(InputrcTarget target) {
    this.target = target;
  }

  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  public void file(Path file) {
    try {
      apply(target.environment().workingDirectory().resolve(file), file.toString());
    } catch (IOException e) {
      diagnostics.add(new Diagnostic(file.toString(), 0, 0, 0, "cannot be read: " + reason(e)));
    }
  }

  public void text(String text, String sourceName) {
    int outerDepth = branches.enterFile();
    String content = text.endsWith(DOS_END_OF_FILE) ? text.substring(0, text.length() - 1) : text;
    int number = 0;
    for (String line : content.split("\n", -1)) {
      number++;
      statement(new LineScanner(line, new Origin(sourceName, number), diagnostics));
    }
    branches.leaveFile(outerDepth);
  }

  private void apply(Path file, String sourceName) throws IOException {
    String text = InputrcText.read(file).text();
    openFiles.add(file);
    text(text, sourceName);
    openFiles.remove(openFiles.size() - 1);
  }

  private void statement(LineScanner line) {
    boolean wasActive = branches.isActive();
    // A byte-order mark is left at the start of a line when files are joined.
    line.take("\uFEFF");
    if (!line.hasMore()) {
      return;
    }
    if (line.take("$")) {
      directive(line);
    } else if (wasActive) {
      settingOrBinding(line);
    }
    if (wasActive || branches.isActive()) {
      line.reportOddBlank();
    }
  }

  private void settingOrBinding(LineScanner line) {
    if (line.at("\"")) {
      new KeyBinding(target, line, branches.isForBash()).bindSequence();
      return;
    }
    Token first = line.upTo(":");
    if (first.is("set")) {
      line.take(":");
      Assignment.apply(target, line);
    } else {
      new KeyBinding(target, line, branches.isForBash()).bindKeyName(first);
    }
  }

  private void directive(LineScanner line) {
    Token name = line.word();
    if (name.is("if")) {
      branches.open(line, branches.isActive() ? Condition.test(target, line) : Condition.FALSE);
    } else if (name.is("else")) {
      branches.otherwise(line);
    } else if (name.is("endif")) {
      branches.close(line);
    } else if (branches.isActive() && name.is("include")) {
      include(line);
    } else if (branches.isActive()) {
      String hint = SpellingHint.of(name.text(), List.of("if", "else", "endif", "include"));
      line.report(name, "unknown directive " + name.shown() + hint);
    }
  }

  private void include(LineScanner line) {
    Token name = line.restBeforeComment();
    if (name.isEmpty()) {
      line.report(line.all(), "$include needs a file name");
      return;
    }
    try {
      Path file = FileNames.resolve(name.text(), target.environment());
      checkMayInclude(file);
      includes++;
      apply(file, file.toString());
    } catch (NoSuchFileException e) {
      line.report(name, "cannot include " + name.shown() + ": " + reason(e) + hint(name.text()));
    } catch (IOException e) {
      line.add(name.start(), name.end(), "cannot include " + name.shown() + ": " + reason(e));
    } catch (InvalidPathException e) {
      String hint = name.text().startsWith("\"") ? hint(name.text()) : "";
      line.report(name, "cannot include " + name.shown() + ": " + e.getReason() + hint);
    }
  }

  private void checkMayInclude(Path file) throws IOException {
    if (openFiles.size() >= Inputrc.MAX_INCLUDE_DEPTH) {
      throw new IOException("files may be nested at most " + Inputrc.MAX_INCLUDE_DEPTH + " deep");
    }
    if (includes >= Inputrc.MAX_INCLUDES) {
      throw new IOException("at most " + Inputrc.MAX_INCLUDES + " files may be included");
    }
    // This comes last, because it asks the file system about every open file.
    for (Path open : openFiles) {
      if (Files.isSameFile(open, file)) {
        throw new IOException("it is already being read, so the includes form a cycle");
      }
    }
  }

  private String hint(String name) {
    if (name.startsWith("\"") || name.startsWith("'")) {
      return "; write the name without quotes";
    } else if (name.startsWith("$")) {
      return "; variables are not expanded, but ~ is";
    }
    PathSyntax syntax = PathSyntax.of(target.environment().home());
    boolean relative =
        !name.startsWith("~")
            && !syntax.isSeparator(name.charAt(0))
            && !(syntax == PathSyntax.WINDOWS && name.startsWith(":", 1));
    return relative ? "; a relative name starts from the working folder" : "";
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(e.getMessage());
  }
}
