package org.twinline.console.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinline.console.ConsoleAction;
import org.twinline.console.FindOption;
import org.twinline.console.keys.KeyCodes;
import org.twinline.readline.Readline;

/** How every widget scrolls and searches. */
public abstract class ScrollbackContract extends WidgetFixture {
  @Test
  void theViewHoldsStillWhileYouReadAndAKeyReturns() {
    printLines(0, 50);
    awaitTopRow("line 41");
    widget.strike(KeyCodes.PAGE_UP, "", SHIFT);
    awaitTopRow("line 32");
    printLines(50, 80);
    awaitTopRow("line 32");
    widget.type("x");
    awaitTopRow("line 71");
    assertThat(sent()).isEqualTo("x");
  }

  @Test
  void theWheelATrackpadAndTheScrollBarScroll() {
    printLines(0, 50);
    widget.wheel(-2, NONE);
    awaitTopRow("line 35");
    for (int i = 0; i < 8; i++) {
      widget.wheel(-0.125, NONE);
    }
    awaitTopRow("line 32");
    widget.dragScrollBarTo(7);
    awaitTopRow("line 7");
    widget.wheel(100, NONE);
    printLines(50, 60);
    awaitTopRow("line 51");
  }

  @Test
  void findGoesFromMatchToMatchAcrossWrappedRowsAndInCjk() {
    print("x".repeat(37) + "日本語 first\n");
    printLines(0, 30);
    print("日本語 second\n");
    widget.strike('F', "\006", CTRL_SHIFT);
    assertThat(widget.findStatus()).isEmpty();
    widget.find("日本語");
    awaitStatus("2 of 2");
    widget.pressInFindBar(KeyCodes.ENTER, NONE);
    awaitStatus("1 of 2");
    awaitTopRow("x".repeat(37) + "日");
    assertThat(cell(0, 38)).contains(widget.themeColor("CURSOR"));
    assertThat(cell(1, 3)).contains(widget.themeColor("CURSOR"));
    assertThat(cell(1, 4)).containsOnly(widget.themeColor("BACKGROUND"));
    widget.pressInFindBar(KeyCodes.ENTER, NONE);
    awaitStatus("2 of 2");
    widget.pressInFindBar(KeyCodes.ENTER, SHIFT);
    awaitStatus("1 of 2");
    widget.pressInFindBar(KeyCodes.ESCAPE, NONE);
    assertThat(widget.findStatus()).isNull();
    awaitSelection("日本語");
    assertThat(sent()).isEmpty();
  }

  @Test
  void findHighlightsEveryMatchAndIgnoresCaseUntilItHasACapital() {
    print("\n\n\nÄb.\näb.\näbc");
    widget.find("äb.");
    awaitStatus("2 of 2");
    assertThat(cell(3, 0)).contains(widget.themeColor("MATCH"));
    widget.find("Äb");
    awaitStatus("1 of 1");
    widget.find("absent");
    awaitStatus("No matches");
  }

  @Test
  void findCountsEachMatchOnceInALineOfThousandsOfRows() {
    print(("needle" + "-".repeat(33)).repeat(5000));
    widget.find("needle");
    awaitStatus("5000 of 5000");
  }

  @Test
  void shortcutsJumpBetweenPrompts() {
    Readline readline = Readline.builder(console.terminal()).withoutInputrc().open();
    readline.onLine("> ", line -> readline.print("output\n".repeat(20) + "end of " + line + "\n"));
    console.type("first\rsecond\r");
    eventually(() -> assertThat(widget.facts().text()).endsWith("end of second\n> "));
    widget.strike(KeyCodes.PAGE_UP, "", CTRL_SHIFT);
    awaitTopRow("> second");
    widget.strike(KeyCodes.PAGE_UP, "", CTRL_SHIFT);
    awaitTopRow("> first");
    widget.strike(KeyCodes.PAGE_DOWN, "", CTRL_SHIFT);
    awaitTopRow("> second");
  }

  @Test
  void theScrollbackCanBeCleared() {
    printLines(0, 50);
    widget.perform(ConsoleAction.PAGE_UP);
    awaitTopRow("line 32");
    widget.perform(ConsoleAction.CLEAR_SCROLLBACK);
    awaitTopRow("line 41");
  }

  private void awaitStatus(String status) {
    eventually(() -> assertThat(widget.findStatus()).isEqualTo(status));
  }

  @Test
  void findHasSwitchesForCaseWholeWordsAndPatterns() {
    print("Cat cat concat c.t");
    widget.find("cat");
    awaitStatus("3 of 3");
    widget.pressInFindBar('W', ALT);
    awaitStatus("2 of 2");
    widget.pressInFindBar('C', ALT);
    awaitStatus("1 of 1");
    widget.invoke("find", "c\\St|x*", Set.of(FindOption.REGEX));
    eventually(() -> assertThat(widget.findStatus()).endsWith(" of 4"));
    widget.find("c(");
    awaitStatus("Bad pattern");
  }

  @Test
  void aPatternThatBacktracksWithoutEndIsGivenUp() {
    print("a".repeat(200));
    widget.invoke("find", "(.*a){40}b", Set.of(FindOption.REGEX));
    awaitStatus("Too complex");
  }

  private static String longLine(int number) {
    return "line " + number + " " + "x".repeat(22);
  }

  /** Prints more lines than are rewrapped or read at once, and returns their text. */
  private String printVeryManyLines() {
    console.emulator().setScrollback(200_000);
    String text =
        IntStream.range(0, 50_000).mapToObj(i -> longLine(i)).collect(Collectors.joining("\n"));
    print(text);
    return text;
  }

  @Test
  void theViewStaysOnItsTextWhileALongScrollbackIsRewrapped() {
    printVeryManyLines();
    widget.dragScrollBarTo(7000);
    awaitTopRow(longLine(7000));
    widget.resizeBy(-20 * cellWidth, 0);
    eventually(
        () ->
            assertThat(console.emulator().screenLine() - console.emulator().firstLine())
                .isEqualTo(99_990));
    awaitTopRow(longLine(7000).substring(0, 20));
    widget.resizeBy(20 * cellWidth, 0);
    eventually(
        () ->
            assertThat(console.emulator().screenLine() - console.emulator().firstLine())
                .isEqualTo(49_990));
    awaitTopRow(longLine(7000));
  }

  @Test
  void aLongSelectionIsCopiedAsItWasThoughTheScrollbackIsClearedAtOnce() {
    String text = printVeryManyLines();
    widget.perform(ConsoleAction.SELECT_ALL);
    widget.perform(ConsoleAction.COPY);
    widget.perform(ConsoleAction.CLEAR);
    eventually(() -> assertThat(text.equals(widget.clipboard())).isTrue());
  }

  @Test
  void listenersHearOfALongSelection() {
    String text = printVeryManyLines();
    widget.perform(ConsoleAction.SELECT_ALL);
    eventually(() -> assertThat(text.equals(widget.heard().get("selectedText"))).isTrue());
    assertThat(text.equals(widget.facts().selectedText())).isTrue();
  }

  @Test
  void stepsThatAreAskedForDuringALongSearchAreAllTaken() {
    printVeryManyLines();
    widget.find("999 ");
    widget.pressInFindBar(KeyCodes.ENTER, NONE);
    widget.pressInFindBar(KeyCodes.ENTER, NONE);
    eventually(() -> assertThat(widget.findStatus()).isEqualTo("48 of 50"));
  }
}
