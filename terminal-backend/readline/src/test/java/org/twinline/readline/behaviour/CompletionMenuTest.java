package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.completion.WordSyntax;
import org.twinline.readline.settings.Matching;
import org.twinline.readline.settings.Setting;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

class CompletionMenuTest {
  private static final Completer WORDS =
      Completer.words("order_date", "order_id", "orders", "reorder", "owner");

  private final Queue<Runnable> background = new ArrayDeque<>();

  private static Typist typist(Completer completer, String... variables) {
    return new Typist(new FakeTerminal(30, 8))
        .inputrc("set completion-menu on")
        .inputrc(variables)
        .setUp(editor -> editor.setCompleter(completer));
  }

  @Test
  void tabInsertsTheCommonPrefixAndOpensTheMenu() {
    typist(WORDS)
        .typing("or<TAB>")
        .shows("> order", " order_date", " order_id", " orders")
        .cursorAt(0, 7);
  }

  @Test
  void arrowsAndTabChooseAndEnterInserts() {
    typist(WORDS)
        .typing("or<TAB><TAB><Down><Up><RET>")
        .shows("> order_id")
        .accepted()
        .typing("or<TAB><S-TAB><RET><RET>")
        .accepted("order_id orders ");
  }

  @Test
  void typingNarrowsAndErasingWidens() {
    typist(WORDS)
        .typing("or<TAB>_")
        .shows("> order_", " order_date", " order_id")
        .typing("<DEL>")
        .shows("> order", " order_date", " order_id", " orders");
  }

  @Test
  void escapeOrAnyOtherEditClosesIt() {
    typist(WORDS).typing("or<TAB><ESC>").shows("> order");
    typist(WORDS).typing("or<TAB><Left><RET>").accepted("order");
    typist(WORDS).typing("or<TAB> ").shows("> order");
    typist(WORDS).typing("or<TAB><C-c>").shows("> order^C", ">");
  }

  @Test
  void theVariableTakesEffectInTheMiddleOfAPlainRead() {
    Typist typist = new Typist().setUp(editor -> editor.setCompleter(WORDS)).typing("or");
    typist.readline().edit(editor -> editor.settings().set(Setting.COMPLETION_MENU, true));
    typist.typing("<TAB><Down><RET>").leaves("order_id ‸");
  }

  @Test
  void textsThatShareAHashEachCountOnce() {
    List<String> words = List.of("");
    for (int pairs = 0; pairs < 6; pairs++) {
      words = words.stream().flatMap(word -> Stream.of(word + "Aa", word + "BB")).toList();
    }
    Typist typist = typist(Completer.words(Stream.concat(words.stream(), words.stream()).toList()));
    assertThat(typist.typing("<TAB>").terminal().screen()).endsWith(" 1 of 64");
  }

  @Test
  void theOrderIsThatOfCodePoints() {
    typist(Completer.words("x😀", "xＡ", "xb", "x𠀀"))
        .typing("x<TAB>")
        .shows("> x", " xb", " xＡ", " x😀", " x𠀀");
  }

  @Test
  void aLoneCandidateNeedsNoMenu() {
    typist(WORDS).typing("ow<TAB>").leaves("owner ‸").typing("z<TAB>").rings();
  }

  @Test
  void itScrollsToKeepTheSelectionInView() {
    typist(WORDS, "set completion-menu-rows 2")
        .typing("<TAB><Down><Down>")
        .shows(">", " order_id", " orders", " 3 of 5")
        .typing("<PgDn><RET>")
        .leaves("reorder ‸");
  }

  @Test
  void groupsLabelsDescriptionsAndSuffixesAreShownAsText() {
    Completer rich =
        completion -> {
          completion.add(
              Candidate.of("t")
                  .withGroup("Tables")
                  .withDescription("a \033[2J and more that is cut"));
          completion.add(
              Candidate.of("abs").withGroup("Functions").withLabel("abs(x)").withSuffix("("));
        };
    typist(rich)
        .typing("<TAB>")
        .shows(">", "Tables", " t       a ^[[2J and more th…", "Functions", " abs(x)")
        .typing("<Down><RET>")
        .leaves("abs(‸");
  }

  @Test
  void looserMatchingPutsCloserMatchesFirst() {
    typist(WORDS, "set completion-menu-matching substring")
        .typing("r<TAB>")
        .shows("> r", " reorder", " order_date", " order_id", " orders", " owner");
    typist(WORDS, "set completion-menu-matching fuzzy").typing("odat<TAB>").leaves("order_date ‸");
  }

  @Test
  void asYouTypeItSelectsNothingSoEnterAccepts() {
    Typist typist = typist(WORDS, "set completion-menu-as-you-type on");
    typist
        .typing("order_")
        .shows("> order_", " order_date", " order_id")
        .typing("<RET>")
        .accepted("order_");
    typist
        .typing("order_<Down><RET>")
        .leaves("order_date ‸")
        .typing("ow<TAB>")
        .leaves("order_date owner ‸");
  }

  @Test
  void anInputrcRebindsTheMenusKeys() {
    typist(WORDS, "set keymap twinline-menu", "\" \": menu-accept", "set keymap emacs")
        .typing("or<TAB> a b")
        .leaves("order_date a b‸");
  }

  @Test
  void aDumbTerminalGetsGnusList() {
    new Typist(new FakeTerminal(40, 8, "dumb"))
        .inputrc("set completion-menu on")
        .setUp(editor -> editor.setCompleter(WORDS))
        .typing("order_<TAB><TAB>")
        .shows("> order_", "order_date  order_id", "> order_");
  }

  @Test
  void aBackgroundCompleterAnswersLater() {
    Typist typist = typist(WORDS.async(background::add)).typing("ow<TAB><TAB>").leaves("ow‸");
    assertThat(background).hasSize(1);
    background.remove().run();
    typist.shows("> owner");
  }

  @Test
  void typingCancelsABackgroundCompleter() {
    List<Completion> asked = new ArrayList<>();
    Completer watched =
        completion -> {
          asked.add(completion);
          completion.continueOn(background::add, WORDS);
        };
    Typist typist = typist(watched, "set completion-menu off").typing("ow<TAB>x<DEL>");
    assertThat(asked.get(0).isCancelled()).isTrue();
    background.remove().run();
    typist.leaves("ow‸");
  }

  @Test
  void theMenuNarrowsAtOnceWhileTheCompleterWorks() {
    Typist typist = typist(WORDS.async(background::add)).typing("or<TAB>");
    background.remove().run();
    typist.typing("_i").shows("> order_i", " order_id").typing("<RET>");
    background.forEach(Runnable::run);
    typist.shows("> order_id");
  }

  @Test
  void aBackgroundFailureIsReportedAndTheLineStays() {
    Completer failing =
        completion -> {
          throw new IllegalStateException("no database");
        };
    Typist typist = typist(failing.async(background::add)).typing("a<TAB>");
    background.remove().run();
    assertThatThrownBy(() -> typist.typing("b")).hasMessageContaining("no database");
    typist.leaves("ab‸");
  }

  @Test
  void aCompleterGetsTheLineAsWords() {
    List<Object> seen = new ArrayList<>();
    Completer probe =
        completion ->
            seen.addAll(
                List.of(
                    completion.words(),
                    completion.qualifier(),
                    completion.word(),
                    completion.wordsAfter()));
    typist(probe.withSyntax(WordSyntax.CODE))
        .typing("select id,o.order_dx from t o<C-a><M-1><M-9><C-f><TAB>");
    assertThat(seen)
        .containsExactly(List.of("select", "id", "o"), "o", "order_d", List.of("from", "t", "o"));
    seen.clear();
    typist(probe.withSyntax(WordSyntax.SHELL)).typing("cp 'a b' c\\ d \"e<TAB>");
    assertThat(seen).containsExactly(List.of("cp", "a b", "c d"), "", "e", List.of());
  }

  @Test
  void aPopUpTakesTheMenusPlaceAndAClickChooses() {
    var desktop = new FakeDesktop();
    var screen = new FakeTerminal(30, 8);
    Readline readline = desktop.start(screen, builder -> builder.completer(WORDS));
    screen.send("a or\t\t");
    readline.processInput();
    assertThat(screen.screen()).containsExactly("> a order");
    assertThat(List.of(desktop.menu.selected(), desktop.menu.columnsBack())).containsExactly(1, 5);
    desktop.menu.choose(2);
    readline.processInput();
    assertThat(screen.screen()).containsExactly("> a orders");
    assertThat(desktop.menu).isNull();
  }

  @Test
  void aLongMenuIsInOrderWhereverItIsReadFirst() {
    var random = new Random(0);
    List<String> words =
        Stream.generate(() -> (random.nextBoolean() ? "a" : "ba") + random.nextInt(9000))
            .limit(20_000)
            .toList();
    List<String> expected = words.stream().distinct().sorted().toList();
    var desktop = new FakeDesktop();
    var screen = new FakeTerminal(30, 8);
    Readline readline =
        desktop.start(
            screen,
            builder ->
                builder
                    .completer(Completer.words(words))
                    .set(Setting.COMPLETION_MENU_MATCHING, Matching.SUBSTRING));
    screen.send("a\t");
    readline.processInput();
    List<Candidate> menu = desktop.menu.candidates();
    random
        .ints(50, 0, expected.size())
        .forEach(i -> assertThat(menu.get(i).text()).isEqualTo(expected.get(i)));
    assertThat(menu.stream().map(Candidate::text).toList()).isEqualTo(expected);
  }

  @Test
  void theHistoryPickerFiltersByEveryWord() {
    Typist typist =
        new Typist().inputrc("set history-picker on").history("git push", "ls", "Git pull", "ls");
    typist.typing("<C-r>").shows(">", " ls", " Git pull", " git push");
    typist
        .typing("pu git")
        .shows("> pu git", " Git pull", " git push")
        .typing("x")
        .shows("> pu gitx", " no matches");
    typist.typing("<DEL><C-r><RET>").leaves("git push‸").shows("> git push").accepted();
  }
}
