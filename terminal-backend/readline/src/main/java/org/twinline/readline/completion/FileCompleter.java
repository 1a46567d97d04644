package org.twinline.readline.completion;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.Environment;
import org.twinline.readline.internal.files.HomeFolders;
import org.twinline.readline.internal.files.PathSyntax;
import org.twinline.readline.internal.text.CaseRule;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/**
 * Completes file names from the editor's working folder. Immutable; see {@link Completer#files}.
 *
 * <p>On Windows either slash separates folders, case is ignored, and names are quoted by {@link
 * Quoting#WINDOWS}.
 */
public final class FileCompleter implements Completer {
  static final FileCompleter PLAIN = new FileCompleter(true, file -> true, s -> s, s -> s);
  static final FileCompleter QUOTING = new FileCompleter(false, file -> true, s -> s, s -> s);

  private final boolean plain;
  private final Predicate<Path> filter;
  private final UnaryOperator<String> folders;
  private final UnaryOperator<String> normalizer;

  private FileCompleter(
      boolean plain,
      Predicate<Path> filter,
      UnaryOperator<String> folders,
      UnaryOperator<String> normalizer) {
    this.plain = plain;
    this.filter = filter;
    this.folders = folders;
    this.normalizer = normalizer;
  }

  /** Returns a completer that offers only those of this one's files that pass a test. */
  public FileCompleter filter(Predicate<Path> test) {
    return new FileCompleter(plain, filter.and(test), folders, normalizer);
  }

  /**
   * Returns a completer that looks in another folder than the one typed, which stays in the line.
   *
   * @param rewrite takes the word up to its last slash, or an empty string if it has none
   */
  public FileCompleter rewritingFolders(UnaryOperator<String> rewrite) {
    return new FileCompleter(plain, filter, rewrite, normalizer);
  }

  /** Returns a completer that converts the typed name and each file's before comparing them. */
  public FileCompleter normalizing(UnaryOperator<String> normalizer) {
    return new FileCompleter(plain, filter, folders, normalizer);
  }

  @Override
  public WordSyntax syntax(Editor editor) {
    if (pathSyntax(editor) == PathSyntax.UNIX) {
      return plain ? WordSyntax.PLAIN : WordSyntax.SHELL;
    }
    return plain
        ? WordSyntax.PLAIN.withBreaks(WordSyntax.PLAIN.breaks().replace("\\", ""))
        : WordSyntax.SHELL.withQuotes("\"").withQuoting(Quoting.WINDOWS);
  }

  private static PathSyntax pathSyntax(Editor editor) {
    return PathSyntax.of(editor.environment().workingDirectory());
  }

  @Override
  public void complete(Completion completion) {
    String word = completion.word();
    if (!plain
        && completion.text().startsWith("~")
        && pathSyntax(completion.editor()).nameStart(word) == 0) {
      int before = completion.candidates().size();
      addUsers(completion);
      if (completion.candidates().size() > before) {
        return;
      }
    }
    complete(completion, word);
  }

  /** Adds the files that complete an unquoted text of the caller's, in place of the word. */
  public void complete(Completion completion, String word) {
    Settings settings = completion.editor().settings();
    Environment environment = completion.editor().environment();
    PathSyntax syntax = pathSyntax(completion.editor());
    int nameStart = syntax.nameStart(word);
    String typedFolder = word.substring(0, nameStart);
    String name = normalizer.apply(word.substring(nameStart));
    Path folder = resolve(folders.apply(typedFolder), environment);
    if (folder == null) {
      return;
    }
    // Inside quotes a shell would take the tilde literally.
    boolean expands =
        settings.get(Setting.EXPAND_TILDE) || !(plain || completion.openQuote().isEmpty());
    String shown = expands ? HomeFolders.expand(typedFolder, environment) : typedFolder;
    boolean hiddenToo = name.startsWith(".") || settings.get(Setting.MATCH_HIDDEN_FILES);
    CaseRule rule = CaseRule.forMatching(settings).forFiles(syntax);
    for (Path file : entries(folder, !name.isEmpty())) {
      String entry = String.valueOf(file.getFileName());
      if ((hiddenToo || !entry.startsWith("."))
          && rule.startsWith(normalizer.apply(entry), name)
          && filter.test(file)) {
        completion.add(Candidate.of(shown + entry).withFile(file));
      }
    }
  }

  static void addUsers(Completion completion) {
    Environment environment = completion.editor().environment();
    String tilde = completion.word().startsWith("~") ? "~" : "";
    HomeFolders.all(environment)
        .forEach(
            (user, home) -> {
              if ((tilde + user).startsWith(completion.word())) {
                Candidate candidate = Candidate.of(tilde + user);
                Path folder = tilde.isEmpty() ? null : resolve(home, environment);
                completion.setQuoting(Quoting.NONE);
                completion.add(folder == null ? candidate : candidate.withFile(folder));
              }
            });
  }

  private static @Nullable Path resolve(String name, Environment environment) {
    try {
      return environment.workingDirectory().resolve(HomeFolders.expand(name, environment));
    } catch (InvalidPathException impossibleName) {
      return null;
    }
  }

  private static List<Path> entries(Path folder, boolean dotsToo) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      if (dotsToo) {
        entries.add(folder.resolve("."));
        entries.add(folder.resolve(".."));
      }
      stream.forEach(entries::add);
      return entries;
    } catch (IOException | DirectoryIteratorException unreadable) {
      return entries;
    }
  }
}
