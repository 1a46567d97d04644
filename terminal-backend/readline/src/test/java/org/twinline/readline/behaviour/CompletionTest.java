package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinline.readline.completion.Completer;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

/** The completion commands and variables, on words. */
class CompletionTest {
  private static final Completer WORDS =
      Completer.words("print", "println", "printf", "private", "while");

  private static Typist words(String... inputrc) {
    return completing(WORDS)
        .inputrc("\"\\C-o\": menu-complete", "\"\\C-p\": menu-complete-backward")
        .inputrc(inputrc);
  }

  private static Typist completing(Completer completer) {
    return new Typist(new FakeTerminal(40, 12)).setUp(editor -> editor.setCompleter(completer));
  }

  private static Typist many() {
    List<String> items = IntStream.range(100, 220).mapToObj(i -> "item" + i).toList();
    return new Typist(new FakeTerminal(40, 4))
        .setUp(editor -> editor.setCompleter(Completer.words(items)));
  }

  @Test
  void aLoneCandidateFinishesTheWord() {
    words().typing("a=wh<TAB>").leaves("a=while ‸");
    words().typing("wh x<C-b><C-b><TAB>").leaves("while‸ x");
    words().typing("\"wh<TAB>").leaves("\"while\"‸");
    words().typing("zz<TAB>").leaves("zz‸").rings();
  }

  @Test
  void onlyARepetitionInVainLists() {
    Typist typist = words().typing("prin<TAB>").leaves("print‸").rings();
    typist.typing("<TAB>").shows("> print");
    typist.typing("<TAB>").shows("> print", "print    printf   println", "> print");
  }

  @Test
  void theVariablesListAtOnce() {
    words("set show-all-if-ambiguous on")
        .typing("prin<TAB>")
        .shows("> prin", "print    printf   println", "> print");
    words("set show-all-if-unmodified on")
        .typing("prin<TAB>")
        .shows("> print")
        .typing("<TAB>")
        .shows("> print", "print    printf   println", "> print");
  }

  @Test
  void listsFollowTheLayoutVariables() {
    words("set completion-display-width 20")
        .typing("pri<M-?>")
        .shows("> pri", "print    println", "printf   private", "> pri");
    words("set completion-display-width 20", "set print-completions-horizontally on")
        .typing("pri<M-?>")
        .shows("> pri", "print    printf", "println  private", "> pri");
    words("set completion-prefix-display-length 2")
        .typing("prin<M-?>")
        .shows("> prin", "print  ...f   ...ln", "> prin");
    assertThat(words("set colored-completion-prefix on").typing("prin<M-?>").output())
        .contains("\033[01;35mprint\033[0m\033[Kln");
  }

  @Test
  void aLimitedPrefixIsElidedPastTheLimitAndNeverColoured() {
    String colour = "set colored-completion-prefix on";
    words(colour, "set completion-prefix-display-length 2")
        .typing("pri<M-?>")
        .shows("> pri", "...nt    ...ntf   ...ntln  ...vate", "> pri");
    assertThat(words(colour, "set completion-prefix-display-length 3").typing("pri<M-?>").output())
        .contains("print    printf")
        .doesNotContain("\033[01;35m");
  }

  @Test
  void tooManyStopsGiveAListAndNoMenu() {
    words("set show-all-if-ambiguous on", "set completion-query-items 4")
        .typing("prin<C-o>")
        .rings()
        .shows("> prin", "print    printf   println", "> print");
  }

  @Test
  void aLineOfWholeRowsKeepsItsEmptyRowAboveTheList() {
    String row = "> " + "x".repeat(35) + " wh";
    words().typing(row.substring(2) + "<M-?>").shows(row, "", "while", row);
  }

  @Test
  void allCandidatesGoInAsOneUndoStep() {
    words().typing("prin<M-*>").leaves("print printf println ‸").typing("<C-_>").leaves("prin‸");
  }

  @Test
  void aMenuCyclesThroughTheCommonPrefix() {
    words()
        .typing("prin<C-o><C-o>")
        .leaves("printf ‸")
        .typing("<C-p>")
        .leaves("print ‸")
        .typing("<C-p>")
        .leaves("print‸")
        .rings();
    words().typing("pri<M-3><C-o>").leaves("println ‸");
    words().typing("pri<C-o>wh<C-o>").leaves("print while ‸");
    words("set menu-complete-display-prefix on")
        .typing("prin<C-o>")
        .leaves("print‸")
        .typing("<C-o>")
        .leaves("print ‸");
  }

  @Test
  void theOldMenuComesBackToTheTypedWord() {
    words("TAB: old-menu-complete").typing("prin<TAB><TAB><TAB><TAB>").leaves("prin‸").rings();
  }

  @Test
  void aMenuEndsWhenTheApplicationChangesTheLine() {
    Typist typist = words().typing("pri<C-o>");
    typist.readline().edit(editor -> editor.replace(0, 6, "w"));
    typist.typing("<C-o>").leaves("while ‸");
  }

  @Test
  void textAfterPointIsSkippedIfAsked() {
    words().typing("while<C-b><C-b><TAB>").leaves("while‸le");
    words("set skip-completed-text on").typing("while<C-b><C-b><TAB>").leaves("while ‸");
  }

  @Test
  void disabledCompletionInsertsTheKey() {
    words("set disable-completion on").typing("wh<TAB>").leaves("wh\t‸");
  }

  @Test
  void deleteCharOrListDependsOnPoint() {
    words("TAB: delete-char-or-list")
        .typing("whx<C-b><TAB>")
        .leaves("wh‸")
        .typing("<TAB>")
        .shows("> wh", "while", "> wh");
  }

  @Test
  void possibleCompletionsNeverEditsEvenAfterAFailure() {
    words().typing("zz<TAB> wh<M-?>").leaves("zz wh‸");
  }

  @Test
  void exportCountsThePrefixAndBytes() {
    words("TAB: export-completions")
        .typing("é prin<TAB>")
        .shows("> é prin", "4", "prin", "3:7", "print", "print", "printf", "println", "> é prin");
    words("TAB: export-completions")
        .typing("wh<TAB>")
        .shows("> wh", "1", "wh", "0:2", "while", "> wh");
    words("TAB: export-completions").typing("z<TAB>").shows("> z", "0", "z", "0:1", "> z");
  }

  @Test
  void manyCandidatesDrawAQuestionAndThenPages() {
    Typist typist =
        many().typing("i<M-?>z").rings().shows("> i", "Display all 120 possibilities? (y or n)");
    typist
        .typing("y<RET>")
        .shows(
            "item101  item131  item161  item191",
            "item102  item132  item162  item192",
            "item103  item133  item163  item193",
            "--More--");
    typist
        .typing(" qx")
        .shows(
            "item104  item134  item164  item194",
            "item105  item135  item165  item195",
            "item106  item136  item166  item196",
            "> ix");
    many().typing("i<M-?>n").shows("> i", "Display all 120 possibilities? (y or n)", "> i");
  }

  @Test
  void afterAnAbortedQuestionTheFirstEditRedraws() {
    many()
        .typing("i<M-?><C-g>")
        .rings()
        .typing("<C-a>x")
        .shows("> i", "Display all 120 possibilities? (y or n)", "> xi");
  }

  @Test
  void outputAndInterruptsWaitForNoAnswer() {
    Typist typist = many().typing("i<M-?>");
    typist.readline().println("news");
    typist.typing("n").shows("> i", "Display all 120 possibilities? (y or n)", "news", "> i");
    typist.typing("<M-?><C-c>y").leaves("y‸");
  }

  @Test
  void caseIsIgnoredIfAsked() {
    Completer names = Completer.words("README.md", "readme.txt", "my_file");
    completing(names).typing("READM<TAB>").leaves("README.md ‸");
    completing(names)
        .inputrc("set completion-ignore-case on")
        .typing("rea<TAB> REa<TAB>")
        .leaves("readme. README.‸");
    completing(names)
        .inputrc("set completion-ignore-case on", "set completion-map-case on")
        .typing("MY-<TAB>")
        .leaves("my_file ‸");
  }

  @Test
  void theCommonPrefixNeverSplitsACharacter() {
    completing(Completer.words("a😀", "a😁")).typing("<TAB>").leaves("a‸");
  }

  @Test
  void controlCharactersAreSpelledOut() {
    Typist typist =
        completing(each -> each.addMatching(Map.of("a\033[2J", "rings\007", "ab", "")))
            .typing("<M-?>");
    typist.shows(">", "a^[[2J  -- rings^G", "ab", ">");
  }
}
