package org.twinline.console.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.twinline.console.Shortcuts;
import org.twinline.console.keys.Chord;
import org.twinline.readline.Readline;
import org.twinline.readline.settings.Setting;

/** What every widget adds to the editor's desktop keys: the clipboard, the mouse and Cmd. */
public abstract class DesktopKeysContract extends WidgetFixture {
  private final List<String> lines = new CopyOnWriteArrayList<>();

  private void edit(String text) {
    Readline.builder(console.terminal())
        .withoutInputrc()
        .set(Setting.DESKTOP_KEYS, true)
        .open()
        .onLine("> ", lines::add);
    eventually(() -> assertThat(widget.facts().text()).contains("> "));
    widget.type(text);
    eventually(() -> assertThat(widget.facts().text()).contains("> " + text));
  }

  private void strike(String... chords) {
    for (String notation : chords) {
      Chord chord = Chord.parse(notation);
      widget.strike(chord.code(), "", chord.held());
    }
  }

  private void accept(String line) {
    strike("Enter");
    eventually(() -> assertThat(lines).containsExactly(line));
  }

  @Test
  void cutAndPasteUseTheClipboardAndKeepTheOrderOfKeys() {
    edit("one two");
    strike("Ctrl+Shift+Left", "Ctrl+X", "Home", "Ctrl+V");
    widget.type("-");
    accept("two-one ");
    assertThat(widget.clipboard()).isEqualTo("two");
  }

  @Test
  void cmdStandsForCtrlOnMacOs() {
    widget.setShortcuts(Shortcuts.MAC);
    edit("word");
    strike("Cmd+A", "Cmd+C");
    eventually(() -> assertThat(widget.clipboard()).isEqualTo("word"));
    strike("Cmd+X", "Cmd+Z", "Cmd+Right", "Cmd+V");
    accept("wordword");
  }

  @Test
  void aMouseSelectionInTheLineIsTheEditorsSelection() {
    edit("one two three");
    drag(0, 9, 0, 6, NONE);
    eventually(() -> assertThat(widget.facts().caret()).isEqualTo(6));
    widget.type("2");
    awaitSelection("");
    accept("one 2 three");
  }

  @Test
  void ctrlCCopiesEarlierOutputAndThenInterrupts() {
    print("output\n");
    edit("dropped");
    drag(0, 0, 0, 3, NONE);
    strike("Ctrl+C");
    assertThat(widget.clipboard()).isEqualTo("out");
    widget.type("!");
    eventually(() -> assertThat(widget.facts().text()).contains("> dropped!"));
    strike("Ctrl+C");
    eventually(() -> assertThat(widget.facts().text()).contains("\n> \n"));
    widget.type("kept");
    accept("kept");
  }
}
