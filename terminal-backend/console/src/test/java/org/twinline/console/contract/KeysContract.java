package org.twinline.console.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Shortcuts;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.console.keys.KeyCodes;

/** What every widget does with keys. */
public abstract class KeysContract extends WidgetFixture {
  private static final Map<String, String> PUNCTUATION =
      Map.of(
          "space",
          "  ",
          "bracketleft",
          "[{",
          "bracketright",
          "]}",
          "backslash",
          "\\|",
          "slash",
          "/?",
          "minus",
          "-_",
          "period",
          ".>",
          "equal",
          "=+",
          "comma",
          ",<",
          "grave",
          "`~");
  private static final Map<String, String> RENAMED =
      Map.of(
          "Return",
          "Enter",
          "KP_Enter",
          "Enter",
          "Prior",
          "PageUp",
          "Next",
          "PageDown",
          "space",
          "Space");
  private static final Map<String, String> TYPED_BY_SPECIAL =
      Map.of("Return", "\r", "Tab", "\t", "BackSpace", "\b", "Escape", "\033", "Delete", "\177");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyKeyOfXtermsTable(boolean applicationCursor) throws Exception {
    console.feed(applicationCursor ? "\033[?1h" : "");
    console.terminal().enterRawMode("");
    console.terminal().setSignalKeysEnabled(false);
    for (KeyRow row : KeyRow.all()) {
      strikeNamed(row.key());
      assertThat(sent()).as(row.key()).isEqualTo(row.expected(applicationCursor));
    }
  }

  private void strikeNamed(String chord) {
    List<String> parts = List.of(chord.split("\\+"));
    String name = parts.get(parts.size() - 1);
    var held =
        new Held(parts.contains("ctrl"), parts.contains("alt"), parts.contains("shift"), false);
    String both = PUNCTUATION.getOrDefault(name, "");
    if (name.matches("[a-z]")) {
      both = held.control() ? "" + (char) (name.charAt(0) & 0x1f) : name;
      both += both.toUpperCase(Locale.ROOT);
    } else if (name.matches("\\d")) {
      both = name + ")!@#$%^&*(".charAt(Integer.parseInt(name));
    }
    String key =
        RENAMED.getOrDefault(name, PUNCTUATION.containsKey(name) ? both.substring(0, 1) : name);
    String typed =
        both.isEmpty()
            ? TYPED_BY_SPECIAL.getOrDefault(name, "")
            : "" + both.charAt(held.shift() ? 1 : 0);
    widget.strike(Chord.parse(key).code(), typed, held);
  }

  @Test
  void altGraphAsWindowsReportsItIsText() {
    widget.strike('Q', "\0@", CTRL_ALT);
    widget.strike('8', "[", CTRL_ALT);
    assertThat(sent()).isEqualTo("@[");
  }

  @Test
  void aSurrogatePairMayComeInTwoEvents() {
    widget.typed("\ud83d", NONE);
    widget.typed("\ude00", NONE);
    assertThat(sent()).isEqualTo("😀");
  }

  @Test
  void composingTextIsDrawnAndOnlyTheCommitIsSent() {
    print("\033[?25l> ");
    int background = widget.themeColor("BACKGROUND");
    widget.inputMethod("", "ni");
    eventually(() -> assertThat(cell(0, 3)).contains(widget.themeColor("FOREGROUND")));
    assertThat(sent()).isEmpty();
    widget.inputMethod("你", "");
    assertThat(sent()).isEqualTo("你");
    eventually(() -> assertThat(cell(0, 3)).containsOnly(background));
  }

  @Test
  void keysThatMoveTheFocusElsewhereAreConsumed() {
    assertThat(widget.press(KeyCodes.TAB, NONE)).isTrue();
    assertThat(widget.press(KeyCodes.UP, NONE)).isTrue();
    assertThat(widget.press('F', ALT)).isTrue();
    assertThat(widget.press('Q', new Held(false, false, false, true))).isFalse();
  }

  @Test
  void aShortcutSendsNothingAndCanBeChanged() {
    widget.setClipboard("pasted");
    widget.strike('V', "\026", CTRL_SHIFT);
    assertThat(sent()).isEqualTo("pasted");
    widget.setShortcuts(Shortcuts.PC.without(ConsoleAction.PASTE).with("F2", ConsoleAction.PASTE));
    widget.strike('V', "\026", CTRL_SHIFT);
    widget.strike(KeyCodes.F1 + 1, "", NONE);
    assertThat(sent()).isEqualTo("\026pasted");
  }

  @Test
  void aPasteIsBracketedAndCannotBreakOut() {
    print("\033[?2004h");
    widget.setClipboard("a\n\033[201~\003b");
    widget.strike(KeyCodes.INSERT, "", SHIFT);
    assertThat(sent()).isEqualTo("\033[200~a\r[201~b\033[201~");
  }

  @Test
  void aReadOnlyWidgetSendsNothing() {
    widget.setEditable(false);
    widget.setClipboard("x");
    widget.type("a");
    widget.strike(KeyCodes.ENTER, "\r", NONE);
    widget.perform(ConsoleAction.PASTE);
    widget.setEditable(true);
    widget.type("b");
    assertThat(sent()).isEqualTo("b");
  }

  @Test
  void aProgramThatAsksHearsOfTheFocus() {
    widget.focus(true);
    print("\033[?1004h");
    widget.focus(false);
    widget.focus(true);
    assertThat(sent()).isEqualTo("\033[O\033[I");
  }
}
