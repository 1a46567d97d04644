package org.twinline.console.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The event sequences of each system, which cannot all be had from a real keyboard in a test. */
class KeyRulesTest implements KeyRules.Sink {
  private final List<String> sent = new ArrayList<>();
  private KeyRules rules = new KeyRules(this, HostSystem.OTHER);

  @Override
  public boolean shortcut(Chord chord) {
    return false;
  }

  @Override
  public void special(int code, Held held) {
    sent.add(new Chord(code, held).toString());
  }

  @Override
  public void character(int codePoint, boolean control, boolean meta) {
    String name = codePoint < ' ' ? "^" + (char) (codePoint + '@') : Character.toString(codePoint);
    sent.add((control ? "C-" : "") + (meta ? "M-" : "") + name.replace(" ", "SPC"));
  }

  private void strike(String notation, String typed) {
    Chord chord = Chord.parse(notation);
    rules.pressed(chord.code(), chord.held());
    typed.chars().forEach(unit -> rules.typed((char) unit, chord.held()));
    rules.released(chord.code());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "OTHER; Ctrl+Space; 20; C-SPC",
        "OTHER; Ctrl+Shift+2; 40; C-@",
        "OTHER; Ctrl+Shift+-; 5f; C-_",
        "OTHER; Ctrl+Shift+-; 1f; ^_",
        "OTHER; Ctrl+Shift+7; 2f; C-/",
        "OTHER; Alt+Shift+,; 3b; 'M-;'",
        "OTHER; Ctrl+Alt+H; 08; M-^H",
        "OTHER; Alt+Backspace; 08; Alt+Backspace",
        "OTHER; Ctrl+Alt+]; 5d; C-M-]",
        "OTHER; Ctrl+Alt+Shift+-; 5f; C-M-_",
        "OTHER; Shift+Tab; ''; Shift+Tab",
        "OTHER; Enter; 0a; Enter",
        "WINDOWS; Ctrl+Alt+Q; 00 40; @",
        "WINDOWS; Ctrl+Alt+[; 5b; [",
        "WINDOWS; Ctrl+Alt+E; 20ac; €",
        "WINDOWS; Ctrl+Alt+E; ''; C-M-e",
        "WINDOWS; Ctrl+/; ''; C-/",
        "WINDOWS; Alt+F4; ''; ''",
        "MAC; Alt+7; 7c; |",
        "MAC; Alt+F; 192; ƒ",
        "MAC; Alt+Left; ''; Alt+Left",
        "MAC; Ctrl+Alt+E; 05; C-M-e",
        "MAC; Cmd+E; 65; ''"
      })
  void aKeyIsSentOnce(HostSystem system, String chord, String typedHex, String expected) {
    rules = new KeyRules(this, system);
    var typed = new StringBuilder();
    typedHex
        .lines()
        .flatMap(line -> List.of(line.split(" ")).stream())
        .forEach(hex -> typed.append((char) Integer.parseInt(hex, 16)));
    strike(chord, typed.toString());
    assertThat(String.join(" ", sent)).isEqualTo(expected);
  }

  @Test
  void optionCanBeMeta() {
    rules = new KeyRules(this, HostSystem.MAC);
    rules.setOptionAsMeta(true);
    strike("Alt+F", "ƒ");
    strike("Alt+Shift+.", "˘");
    assertThat(sent).containsExactly("M-f", "M->");
  }

  @Test
  void aDeadKeyOnAltGraphSendsNothingByItself() {
    rules = new KeyRules(this, HostSystem.WINDOWS);
    rules.pressed(KeyCodes.ALT_GRAPH, Held.NONE);
    strike("Ctrl+Alt+2", "");
    rules.released(KeyCodes.ALT_GRAPH);
    strike("N", "ñ");
    assertThat(sent).containsExactly("ñ");
  }

  @Test
  void aComposedAccentNeedsNoPressOfItsOwn() {
    rules.pressed(KeyCodes.LEFT, Held.NONE);
    rules.typed('é', Held.NONE);
    assertThat(sent).containsExactly("Left", "é");
  }

  @Test
  void aChordThatTypesNothingRepeatsAndKeepsItsPlace() {
    Chord chord = Chord.parse("Ctrl+/");
    rules.pressed(chord.code(), chord.held());
    rules.pressed(chord.code(), chord.held());
    strike("A", "a");
    assertThat(sent).containsExactly("C-/", "C-/", "a");
  }

  @Test
  void halfASurrogatePairIsDropped() {
    "\ud83da\ude00".chars().forEach(unit -> rules.typed((char) unit, Held.NONE));
    assertThat(sent).containsExactly("a");
  }
}
