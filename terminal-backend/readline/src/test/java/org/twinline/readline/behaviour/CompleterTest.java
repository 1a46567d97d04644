package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Quoting;
import org.twinline.readline.completion.WordSyntax;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

/** What an application's completer can decide. */
class CompleterTest {
  private static Typist completing(Completer completer) {
    return new Typist(new FakeTerminal(30, 12)).setUp(editor -> editor.setCompleter(completer));
  }

  @Test
  void descriptionsAreCutToTheRow() {
    completing(each -> each.addMatching(Map.of("go", "starts", "halt", "stops everything at once")))
        .typing("<M-?>")
        .shows(">", "go    -- starts", "halt  -- stops everything at…", ">");
  }

  @Test
  void repeatsCountOnceAlsoAmongTextsWithEqualHashes() {
    Completer twice =
        each -> {
          for (int number = 0; number < 2 * 256; number++) {
            String bits = Integer.toBinaryString(256 + number % 256);
            each.add(bits.replace("0", "Aa").replace("1", "BB"));
            each.add("word" + number % 256);
          }
        };
    assertThat(completing(twice).typing("<M-?>").output()).contains("all 512 possibilities");
  }

  @Test
  void textsAndCandidatesShareOneListInTheOrderOfAdding() {
    Completer mixed =
        each -> {
          each.setSorted(false);
          each.add("c");
          each.add("dropped");
          List<Candidate> live = each.candidates();
          each.add("b");
          each.add(Candidate.of("a"));
          each.add("c");
          live.remove(1);
        };
    completing(mixed).typing("<M-*>").leaves("c b a ‸");
  }

  @Test
  void itChoosesItsRangeAndSuffix() {
    Completer members =
        each -> {
          each.setRange(
              each.start() + each.text().lastIndexOf('.') + 1, each.editor().line().length());
          each.setSuffix("(");
          each.add("length");
        };
    completing(members).typing("x s.lex<C-b><TAB>").leaves("x s.length(‸");
  }

  @Test
  void theSyntaxFindsAndQuotesTheWord() {
    Completer cities = Completer.words("new york", "$HOME").withSyntax(WordSyntax.SHELL);
    completing(cities)
        .typing("n<TAB>'new y<TAB>new\\ <TAB>")
        .leaves("new\\ york 'new york' new\\ york ‸");
    completing(Completer.words("$HOME").withSyntax(WordSyntax.PLAIN.withPrefixes("$")))
        .typing("a$H<TAB>")
        .leaves("a$HOME ‸");
    completing(Completer.words("two").withSyntax(WordSyntax.PLAIN.withBreaks(",")))
        .typing("one,t<TAB>")
        .leaves("one,two ‸");
  }

  @Test
  void itMayLeaveTheQuoteOpen() {
    Completer open =
        each -> {
          each.add("a b");
          each.setClosesQuote(false);
        };
    completing(open.withSyntax(WordSyntax.SHELL)).typing("\"<TAB>").leaves("\"a b ‸");
  }

  @Test
  void shellQuotingRoundTrips() {
    var random = new Random(1);
    String alphabet = "a \t\n\\'\"$`!#~*/é";
    for (int i = 0; i < 2000; i++) {
      String text =
          random
              .ints(6, 0, alphabet.length())
              .mapToObj(at -> alphabet.substring(at, at + 1))
              .collect(Collectors.joining());
      for (String quote : List.of("", "'", "\"")) {
        assertThat(Quoting.SHELL.dequote(Quoting.SHELL.quote(text, quote), quote)).isEqualTo(text);
      }
    }
  }

  @Test
  void itOrdersAndShowsCandidatesItself() {
    List<Candidate> shown = new ArrayList<>();
    Completer twice = each -> each.addMatching(List.of("b", "a", "b"));
    completing(twice).typing("<M-*>").leaves("a b ‸");
    completing(
            each -> {
              twice.complete(each);
              each.setSorted(false);
              each.setKeepsDuplicates(true);
              each.setDisplay(shown::addAll);
            })
        .typing("<M-?>")
        .shows(">");
    assertThat(shown).extracting(Candidate::text).containsExactly("b", "a", "b");
  }

  @Test
  void itMayKeepTheTypedWord() {
    Completer fuzzy =
        each -> {
          each.add("a-x1");
          each.add("a-x2");
          each.setInsertsCommonPrefix(false);
        };
    completing(fuzzy).typing("x<TAB><TAB>").shows("> x", "a-x1  a-x2", "> x");
  }

  @Test
  void aFallbackRunsOnlyWithoutCandidates() {
    completing(Completer.words("ab").orElse(Completer.words("ac", "b")))
        .typing("a<TAB><C-w>b<TAB>")
        .leaves("b ‸");
  }

  @Test
  void aCommandCompletesWithACompleterOfItsOwn() {
    Typist typist =
        new Typist()
            .setUp(
                editor -> {
                  editor.define(
                      "colour",
                      "Completes.",
                      (e, count) -> e.complete(Completer.words("red", "rose")));
                  editor.define(
                      "cycle",
                      "Cycles.",
                      (e, count) -> e.menuComplete(Completer.words("red", "rose"), count));
                })
            .inputrc("\"\\C-o\": colour", "\"\\C-t\": cycle");
    typist
        .typing("r<C-o><C-o>")
        .shows("> r", "red   rose", "> r")
        .typing("<C-t><C-t>")
        .leaves("rose ‸");
  }

  @Test
  void aFailureIsReportedAndTheLineSurvives() {
    Typist typist =
        completing(
            each -> {
              each.add("lost");
              throw new IllegalStateException("no database");
            });
    assertThatThrownBy(() -> typist.typing("keep<TAB>")).hasMessageContaining("no database");
    typist.typing(" on<RET>").accepted("keep on");
  }
}
