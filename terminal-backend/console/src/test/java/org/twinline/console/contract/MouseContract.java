package org.twinline.console.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.twinline.console.ConsoleAction;
import org.twinline.console.contract.Widget.Gesture;
import org.twinline.console.keys.KeyCodes;
import org.twinline.emulator.MouseInput.Button;
import org.twinline.readline.Readline;

/** What every widget does with the mouse. */
public abstract class MouseContract extends WidgetFixture {
  private final List<String> opened = new CopyOnWriteArrayList<>();

  @Test
  void aDragSelectsInEitherDirectionAndAClickLetsGo() {
    print("one two   \nthree four");
    drag(1, 5, 0, 4, NONE);
    awaitSelection("two\nthree");
    assertThat(widget.heard()).containsEntry("selectedText", "two\nthree");
    assertThat(cell(0, 5)).contains(widget.themeColor("SELECTION"));
    widget.strike('C', "\003", CTRL_SHIFT);
    assertThat(widget.clipboard()).isEqualTo("two\nthree");
    click(3, 3, Button.LEFT, 1);
    awaitSelection("");
  }

  @Test
  void shiftClickExtends() {
    print("one two three");
    drag(0, 0, 0, 3, NONE);
    mouse(Gesture.PRESS, 0, 7, Button.LEFT, 1, SHIFT);
    mouse(Gesture.RELEASE, 0, 7, Button.LEFT, 1, SHIFT);
    awaitSelection("one two");
  }

  @Test
  void twoClicksSelectAWordAndThreeTheWholeWrappedLine() {
    String line = "x".repeat(30) + " (/usr/local/bin/e\u0301😀) end";
    print(line + "\nnext");
    click(0, 35, Button.LEFT, 2);
    awaitSelection("/usr/local/bin/e\u0301");
    click(1, 1, Button.LEFT, 3);
    awaitSelection(line);
  }

  @Test
  void altSelectsABlock() {
    print("abcdef\ngh\nmnopqr");
    drag(0, 4, 2, 1, ALT);
    awaitSelection("bcd\nh\nnop");
  }

  @Test
  void wrappedRowsAreJoinedWithNoFillerAfterWideCharacters() {
    String line = "a" + "中".repeat(25) + " ".repeat(35) + "😀";
    print(line + "\nb");
    widget.perform(ConsoleAction.SELECT_ALL);
    awaitSelection(line + "\nb");
  }

  @Test
  void theSelectionStaysOnItsTextWhileOutputArrives() {
    printLines(0, 8);
    drag(5, 0, 5, 6, NONE);
    printLines(8, 12);
    assertThat(cell(2, 4)).containsOnly(widget.themeColor("SELECTION"));
    assertThat(cell(5, 4)).containsOnly(widget.themeColor("BACKGROUND"));
    console.emulator().setScrollback(5);
    printLines(12, 100);
    awaitSelection("line 5");
  }

  @Test
  void theSelectionGoesWhenItsTextIsOverwritten() {
    print("before");
    drag(0, 0, 0, 6, NONE);
    awaitSelection("before");
    print("\rafter!");
    awaitSelection("");
  }

  @Test
  void draggingPastTheEdgeScrolls() {
    printLines(0, 30);
    mouse(Gesture.PRESS, 0, 7, Button.LEFT, 1, NONE);
    mouse(Gesture.DRAG, -4, 0, Button.LEFT, 1, NONE);
    awaitTopRow("line 0");
    mouse(Gesture.RELEASE, -4, 0, Button.LEFT, 1, NONE);
    eventually(
        () -> assertThat(widget.facts().selectedText()).startsWith("line 0\n").endsWith("line 21"));
  }

  @Test
  void aMiddleClickPastesTheSelection() {
    widget.setClipboard("clipboard");
    print("one two");
    click(0, 5, Button.LEFT, 2);
    click(4, 0, Button.MIDDLE, 1);
    assertThat(sent()).isEqualTo("two");
  }

  @Test
  void aClickInTheLineMovesPoint() {
    Readline readline = Readline.builder(console.terminal()).withoutInputrc().open();
    readline.onLine("> ", opened::add);
    widget.type("中" + "a".repeat(40));
    eventually(() -> assertThat(widget.facts().text()).contains("\naaaa\n"));
    click(0, 5, Button.LEFT, 1);
    eventually(() -> assertThat(widget.facts().caret()).isEqualTo(4));
    widget.type("!");
    widget.strike(KeyCodes.ENTER, "\r", NONE);
    eventually(() -> assertThat(opened).containsExactly("中a!" + "a".repeat(39)));
  }

  @Test
  void aProgramThatAsksGetsTheMouseUnlessShiftIsDown() {
    print("\033[?1002;1006hsome text");
    drag(0, 0, 1, 4, NONE);
    assertThat(sent()).isEqualTo("\033[<0;1;1M\033[<32;5;2M\033[<0;5;2m");
    widget.wheel(1, NONE);
    assertThat(sent()).startsWith("\033[<65;").containsOnlyOnce("M");
    drag(0, 0, 0, 4, SHIFT);
    awaitSelection("some");
    assertThat(sent()).isEmpty();
  }

  @Test
  void theWheelIsTheCursorKeysOnTheAlternateScreen() {
    print("\033[?1049h\033[?1007h");
    widget.wheel(-1, NONE);
    assertThat(sent()).isEqualTo("\033[A".repeat(3));
  }

  @Test
  void linksOpenOnAClickAndOnNothingElse() {
    console.setOnLink(opened::add);
    console.addLinkPattern(
        Pattern.compile("(\\w+\\.java):(\\d+)"), match -> opened.add(match.group(2)));
    print("\033]8;;https://example.org/hidden\007text\033]8;;\007\n");
    print("中 (see https://example.org/a_(b)/and/a/long/way).\nat Main.java:12");
    mouse(Gesture.MOVE, 0, 1, Button.NONE, 0, NONE);
    drag(0, 0, 0, 3, NONE);
    click(1, 4, Button.LEFT, 1);
    assertThat(opened).isEmpty();
    assertThat(cell(3, 5)).contains(widget.themeColor("LINK"));
    click(0, 1, Button.LEFT, 1);
    click(2, 1, Button.LEFT, 1);
    click(3, 14, Button.LEFT, 1);
    assertThat(opened)
        .containsExactly(
            "https://example.org/hidden", "https://example.org/a_(b)/and/a/long/way", "12");
  }
}
