package org.twinline.console.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.console.CellPosition;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Shortcuts;
import org.twinline.console.Transcript;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.KeyCodes;
import org.twinline.emulator.MouseInput;
import org.twinline.readline.Readline;

/** What every widget offers the application around it: keys, options, positions and the menu. */
public abstract class ApplicationContract extends WidgetFixture {
  private final List<String> heard = new CopyOnWriteArrayList<>();

  private void accelerate(String... chords) {
    for (String chord : chords) {
      widget.addAccelerator(Chord.parse(chord), () -> heard.add(chord));
    }
  }

  private void strike(String notation, String typed) {
    Chord chord = Chord.parse(notation);
    widget.strike(chord.code(), typed, chord.held());
  }

  @Test
  void acceleratorsWinForKeysThatEditingDoesNotUse() {
    accelerate("F5", "Ctrl+,", "Ctrl+Shift+P", "Ctrl+Enter", "Ctrl+A", "Alt+B");
    strike("F5", "");
    strike("Ctrl+,", ",");
    strike("Ctrl+Shift+P", "\020");
    strike("Ctrl+Enter", "\r");
    strike("Ctrl+A", "\001");
    strike("Alt+B", "b");
    strike("F7", "");
    assertThat(heard).containsExactly("F5", "Ctrl+,", "Ctrl+Shift+P", "Ctrl+Enter");
    assertThat(sent()).isEqualTo("\001\033b\033[18~");
  }

  @Test
  void theEditorsKeymapDecidesWhichKeysItKeeps(@TempDir Path folder) throws IOException {
    Path inputrc =
        Files.writeString(
            folder.resolve("inputrc"), "\"\\e[15~\": \"five\"\n\"\\e[27;6;80~\": \"!\"\n");
    accelerate("F5", "F7", "Ctrl+Z", "Ctrl+C", "Ctrl+Shift+P");
    Readline.builder(console.terminal()).inputrc(inputrc).open().onLine("> ", heard::add);
    awaitTopRow("> ");
    strike("F5", "");
    strike("F7", "");
    strike("Ctrl+Z", "\032");
    strike("Ctrl+Shift+P", "\020");
    awaitTopRow("> five!");
    strike("Ctrl+C", "\003");
    assertThat(heard).containsExactly("F7", "Ctrl+Z");
  }

  @Test
  void aFullScreenProgramGetsEveryKeyButTheReservedOnes() {
    accelerate("F5", "Ctrl+S");
    widget.invoke("reserveKeys", (Object) new String[] {"Ctrl+S", "Ctrl+Q"});
    print("\033[?1049h");
    strike("F5", "");
    strike("Ctrl+S", "\023");
    strike("Ctrl+Q", "\021");
    assertThat(heard).containsExactly("Ctrl+S");
    assertThat(sent()).isEqualTo("\033[15~");
  }

  @Test
  void aReadOnlyConsoleTakesOnlyItsShortcuts() {
    accelerate("Ctrl+S", "Ctrl+Shift+A");
    print("text");
    widget.setEditable(false);
    strike("Ctrl+S", "\023");
    strike("Ctrl+Shift+A", "\001");
    awaitSelection("text");
    assertThat(heard).containsExactly("Ctrl+S");
  }

  @Test
  void aConsoleThatARunLeftReadOnlyGivesItsKeysBack() {
    accelerate("Ctrl+S");
    console.setReadOnly(true);
    strike("Ctrl+S", "\023");
    assertThat(heard).containsExactly("Ctrl+S");
  }

  @Test
  void clearKeepsOnlyTheLineBeingEdited() {
    printLines(0, 30);
    Readline.builder(console.terminal()).withoutInputrc().open().onLine("> ", heard::add);
    widget.type("typed");
    eventually(() -> assertThat(widget.facts().text()).contains("> typed"));
    widget.perform(ConsoleAction.CLEAR);
    eventually(() -> assertThat(Transcript.of(console).text()).isEqualTo("> typed\n"));
  }

  @Test
  void aPressThatTheApplicationConsumedSendsNothing() {
    List.of(KeyCodes.ENTER, (int) 'X', (int) '/').forEach(widget::consumePresses);
    strike("Enter", "\r");
    strike("X", "x");
    strike("Alt+X", "x");
    strike("Ctrl+/", "");
    strike("Y", "y");
    assertThat(sent()).isEqualTo("y");
  }

  @Test
  void modifyOtherKeysGetsTheKeyAndAllItsModifiers() {
    print("\033[>4;2m");
    strike("Ctrl+Shift+P", "\020");
    strike("Ctrl+[", "\033");
    strike("Ctrl+]", "]");
    widget.strike(KeyCodes.CLEAR, "", NONE);
    assertThat(sent()).isEqualTo("\033[27;6;80~\033[27;5;91~\033[27;5;93~\033[E");
  }

  @ParameterizedTest
  @CsvSource({
    "Zoom, 100, 6.0",
    "Zoom, NaN, 1.0",
    "CursorStyle, , BLINKING_BLOCK",
    "Shortcuts, , {}"
  })
  void aValueThatCannotTakeEffectIsReplaced(String property, Double value, String stored) {
    widget.invoke("set" + property, value);
    assertThat(widget.invoke("get" + property)).hasToString(stored);
  }

  @Test
  void cellsAndPointsConvertBothWays() {
    printLines(0, 20);
    print("a中");
    assertThat(widget.invoke("caretPosition")).isEqualTo(new CellPosition(20, 3));
    int[] wide = widget.cellBounds(new CellPosition(20, 2));
    assertThat(wide)
        .containsExactly(
            PADDING_LEFT + cellWidth, PADDING_TOP + 9 * cellHeight, 2 * cellWidth, cellHeight);
    assertThat(widget.invoke("cellAt", wide[0] + wide[2] - 1, wide[1]))
        .isEqualTo(Optional.of(new CellPosition(20, 1)));
    assertThat(widget.invoke("cellAt", 1, 1)).isEqualTo(Optional.empty());
    assertThat(widget.cellBounds(new CellPosition(3, 0))).isNull();
    widget.invoke("scrollToLine", 3L);
    assertThat(widget.cellBounds(new CellPosition(3, 0))).isNotNull();
    assertThat(widget.invoke("caretBounds")).isEqualTo(Optional.empty());
  }

  @Test
  void scrollLockHoldsTheViewEvenAtTheBottom() {
    printLines(0, 20);
    widget.perform(ConsoleAction.TOGGLE_SCROLL_LOCK);
    assertThat(widget.invoke("isScrollLock")).isEqualTo(true);
    printLines(20, 50);
    awaitTopRow("line 11");
    widget.invoke("setScrollLock", false);
    awaitTopRow("line 41");
  }

  @Test
  void theMenuTakesTheApplicationsItemsAndShowsItsShortcuts() {
    widget.setShortcuts(Shortcuts.PC.without(ConsoleAction.FIND).with("F3", ConsoleAction.FIND));
    List<String> menu = widget.menuWithItem("Rerun");
    assertThat(menu.get(0)).startsWith("Rerun\t");
    assertThat(menu).anyMatch(item -> item.matches("Find…\t.*F3"));
  }

  @Test
  void aLinkHandlerThatThrowsIsReportedAndTheWidgetGoesOn() {
    console.setOnError(failure -> heard.add(failure.getMessage()));
    console.setOnLink(
        link -> {
          throw new AssertionError(link);
        });
    print("http://a.example");
    click(0, 3, MouseInput.Button.LEFT, 1);
    eventually(() -> assertThat(heard).containsExactly("http://a.example"));
    print("!");
    awaitTopRow("http://a.example!");
  }
}
