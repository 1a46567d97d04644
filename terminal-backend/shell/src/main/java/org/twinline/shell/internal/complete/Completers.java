package org.twinline.shell.internal.complete;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.completion.FileCompleter;
import org.twinline.readline.completion.Quoting;
import org.twinline.readline.completion.WordSyntax;
import org.twinline.shell.Action;
import org.twinline.shell.ExpansionException;
import org.twinline.shell.internal.ProcessLauncher;
import org.twinline.shell.internal.ShellState;
import org.twinline.shell.internal.expand.WordExpander;
import org.twinline.shell.internal.syntax.SimpleCommand;
import org.twinline.shell.internal.syntax.Wildcard;

/** The sources of candidates that a shell has, and the choice among them by context. */
public final class Completers {
  private static final Pattern VARIABLE_IN_FOLDER = Pattern.compile("\\$(\\w+|\\{\\w+})");
  private static final List<Action> COMMAND_KINDS =
      List.of(Action.ALIAS, Action.KEYWORD, Action.FUNCTION, Action.ENABLED);

  private final ShellState state;
  private final Names names;

  public Completers(ShellState state) {
    this.state = state;
    names = new Names(state);
  }

  /** Returns a completer that finds and quotes its word as a shell does. */
  public Completer of(Consumer<Completion> source) {
    return new Completer() {
      @Override
      public void complete(Completion completion) {
        source.accept(completion);
      }

      @Override
      public WordSyntax syntax(Editor editor) {
        return WordSyntax.SHELL.withBreaks(state.wordBreaks()).withPrefixes("$@");
      }
    };
  }

  /** Tries a variable, a user, a host, a command and a pattern, as far as each fits the word. */
  public void byContext(Completion completion, SimpleCommand command) {
    if (command.isAtName() && command.nameStart() > completion.start()) {
      completion.setRange(command.nameStart(), completion.end());
    }
    List<Candidate> found = completion.candidates();
    String text = completion.text();
    if (text.startsWith("$")) {
      variables(completion, true);
    } else if (text.startsWith("~") && !text.contains("/")) {
      action(Action.USER, completion);
    } else if (text.startsWith("@")) {
      hosts(completion);
    }
    if (found.isEmpty() && command.isAtName()) {
      commands(completion);
      if (command.inQuotes()) {
        completion.setSuffix("");
        completion.setClosesQuote(false);
      }
      if (found.isEmpty()) {
        addFiles(completion, Files::isDirectory);
      }
    }
    if (found.isEmpty() && new Wildcard(pattern(completion)).isWild()) {
      glob(pattern(completion), completion);
      completion.setInsertsCommonPrefix(found.isEmpty());
    }
  }

  /** Adds the names of a kind that start with the word. */
  public void action(Action action, Completion completion) {
    if (state.names().containsKey(action)) {
      completion.addMatching(names.of(action));
      return;
    }
    switch (action) {
      case FILE -> files(completion);
      case DIRECTORY -> folders(completion);
      case COMMAND -> commands(completion);
      case USER -> Completer.users().complete(completion);
      default -> completion.addMatching(names.of(action));
    }
  }

  public void files(Completion completion) {
    addFiles(completion, file -> true);
  }

  public void folders(Completion completion) {
    completion.setMarksSymlinkedDirectories(true);
    addFiles(completion, Files::isDirectory);
  }

  private void addFiles(Completion completion, Predicate<Path> wanted) {
    int before = completion.candidates().size();
    FileCompleter files = Completer.files().filter(wanted);
    String typedFolder = completion.text().substring(0, completion.text().lastIndexOf('/') + 1);
    String folder = completion.word().substring(0, completion.word().lastIndexOf('/') + 1);
    if (VARIABLE_IN_FOLDER.matcher(typedFolder).find()) {
      try {
        String quote = completion.openQuote();
        String expanded = withoutCommands().expand(quote + typedFolder + quote);
        files = files.rewritingFolders(typed -> expanded);
        completion.setQuoting(new KeepingFolder(folder, typedFolder));
      } catch (ExpansionException notAFolder) {
        return;
      }
    }
    files.complete(completion, completion.word());
    dropIgnored(completion.candidates().subList(before, completion.candidates().size()));
  }

  /** Pressing Tab never runs a command that is in the line. */
  private WordExpander withoutCommands() {
    return new WordExpander(
        new ShellState(state.editor(), state.ownVariables(), state.aliases(), state.names(), null));
  }

  /** Drops the files that end in one of the suffixes in {@code FIGNORE}. */
  public void dropIgnored(List<Candidate> candidates) {
    for (String suffix : state.variable("FIGNORE", "").split(":", -1)) {
      if (!suffix.isEmpty()) {
        candidates.removeIf(each -> each.file() != null && each.text().endsWith(suffix));
      }
    }
  }

  public Candidate asFile(Candidate candidate) {
    Path file = state.file(candidate.text());
    return file == null ? candidate : candidate.withFile(file);
  }

  /** With {@code marksFolders}, a variable that names a folder is finished with a slash. */
  void variables(Completion completion, boolean marksFolders) {
    String text = completion.text();
    String lead = text.startsWith("${") ? "${" : text.startsWith("$") ? "$" : "";
    for (String name : names.of(Action.VARIABLE)) {
      if ((lead + name).startsWith(text)) {
        Candidate candidate = Candidate.of(lead + name + (lead.equals("${") ? "}" : ""));
        String value = state.variable(name, "");
        Path folder = !marksFolders || value.isEmpty() ? null : state.file(value);
        completion.add(
            folder != null && Files.isDirectory(folder) ? candidate.withFile(folder) : candidate);
        completion.setQuoting(Quoting.NONE);
      }
    }
  }

  void hosts(Completion completion) {
    String lead = completion.text().startsWith("@") ? "@" : "";
    for (String name : names.of(Action.HOSTNAME)) {
      if (completion.matches(lead + name)) {
        completion.add(lead + name);
        completion.setQuoting(Quoting.NONE);
      }
    }
  }

  void commands(Completion completion) {
    if (completion.word().contains("/")) {
      addFiles(completion, file -> Files.isDirectory(file) || ProcessLauncher.isProgram(file));
      return;
    }
    COMMAND_KINDS.forEach(kind -> completion.addMatching(names.of(kind)));
    completion.addMatching(names.of(Action.COMMAND));
    for (String folder : ProcessLauncher.folders(state.variable("PATH", ""))) {
      for (Path file : state.entries(folder)) {
        String name = String.valueOf(file.getFileName());
        if (completion.matches(name) && ProcessLauncher.isProgram(file)) {
          completion.add(name);
        }
      }
    }
  }

  /** Returns the word as a pattern. */
  static String pattern(Completion completion) {
    return Wildcard.ofTyped(completion.openQuote() + completion.text());
  }

  public void glob(String pattern, Completion completion) {
    Glob.expand(pattern, state).forEach(name -> completion.add(asFile(Candidate.of(name))));
  }

  /** Quotes only a file's own name, so that a variable in the typed folder stays a variable. */
  private record KeepingFolder(String folder, String typed) implements Quoting {
    @Override
    public String quote(String text, String openQuote) {
      return text.startsWith(folder)
          ? typed + SHELL.quote("/" + text.substring(folder.length()), openQuote).substring(1)
          : SHELL.quote(text, openQuote);
    }

    @Override
    public String dequote(String text, String openQuote) {
      return SHELL.dequote(text, openQuote);
    }

    @Override
    public boolean isQuoted(CharSequence line, int index) {
      return SHELL.isQuoted(line, index);
    }
  }
}
