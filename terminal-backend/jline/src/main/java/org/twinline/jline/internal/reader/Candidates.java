package org.twinline.jline.internal.reader;

import java.util.List;
import java.util.Objects;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.LineReader.Option;
import org.jline.reader.SyntaxError;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.completion.Quoting;
import org.twinline.readline.settings.Setting;

/** Fills a completion from the application's JLine parser and completer. */
final class Candidates {
  private Candidates() {}

  static void offer(EngineLineReader reader, Completion completion) {
    Editor editor = completion.editor();
    String text = editor.line().toString();
    int point = editor.point();
    completion.setClosesQuote(false);
    if (reader.isSet(Option.INSERT_TAB) && isBlankRow(text, point) && editor.key() == '\t') {
      completion.setRange(point, point);
      completion.setSuffix("");
      completion.add("\t");
      return;
    }
    CompletingParsedLine line;
    try {
      line = reader.parseForCompletion(text, point);
    } catch (SyntaxError noWordHere) {
      return;
    }
    boolean ignoreCase =
        reader.isSet(Option.CASE_INSENSITIVE)
            || editor.settings().get(Setting.COMPLETION_IGNORE_CASE);
    List<org.jline.reader.Candidate> matches =
        reader.candidates(line, ignoreCase).stream().sorted().toList();
    // Some parsers give no raw positions for an empty word.
    int start = Math.max(0, point - Math.max(0, line.rawWordCursor()));
    int end = Math.max(point, Math.min(text.length(), start + line.rawWordLength()));
    completion.setSorted(false);
    String word = line.word();
    completion.setInsertsCommonPrefix(
        matches.stream()
            .allMatch(m -> m.value().regionMatches(ignoreCase, 0, word, 0, word.length())));
    boolean lone = matches.stream().map(org.jline.reader.Candidate::value).distinct().count() == 1;
    boolean finishesWord = lone && matches.get(0).complete();
    // JLine puts the cursor after a space even within the line, where our editor adds no suffix.
    boolean needsSpace = finishesWord && end < text.length();
    completion.setRange(start, needsSpace && text.charAt(end) == ' ' ? end + 1 : end);

    completion.setQuoting(new ParserQuoting(line, finishesWord, needsSpace ? " " : ""));
    matches.forEach(
        match ->
            completion.add(convert(match).withSuffix(match.complete() && !needsSpace ? " " : "")));
  }

  private static boolean isBlankRow(String text, int point) {
    return text.substring(text.lastIndexOf('\n', point - 1) + 1, point).isBlank();
  }

  private static Candidate convert(org.jline.reader.Candidate candidate) {
    return Candidate.of(candidate.value())
        .withLabel(plain(candidate.displ()))
        .withGroup(plain(candidate.group()))
        .withDescription(plain(candidate.descr()));
  }

  private static String plain(@Nullable String styled) {
    return AttributedString.stripAnsi(Objects.requireNonNullElse(styled, ""));
  }

  /** Quotes as the parser does. The range includes the word's opening quote. */
  private record ParserQuoting(CompletingParsedLine line, boolean finishesWord, String space)
      implements Quoting {
    @Override
    public String quote(String text, String openQuote) {
      return line.escape(text, finishesWord) + space;
    }

    @Override
    public String dequote(String text, String openQuote) {
      return line.word();
    }

    @Override
    public boolean isQuoted(CharSequence text, int index) {
      return false;
    }
  }
}
