package org.twinline.console.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The event sequences of each system, which cannot all be had from a real keyboard in a test. */
class KeyRulesTest implements Keystrokes {
  private static final Held ALT = new Held(false, true, false, false);
  private static final Held CTRL = new Held(true, false, false, false);
  private static final int DEAD_ACUTE = 0x81;

  private final List<String> sent = new ArrayList<>();
  private final Map<String, KeyOwner> owners = new HashMap<>();
  private Runnable duringShortcut = () -> {};
  private KeyRules rules = new KeyRules(this, HostSystem.OTHER);

  @Override
  public KeyOwner ownerOf(Chord chord) {
    return owners.getOrDefault(
        chord.toString(), chord.held().command() ? KeyOwner.APPLICATION : KeyOwner.PROGRAM);
  }

  @Override
  public void shortcut(Chord chord) {
    sent.add("shortcut");
    duringShortcut.run();
  }

  @Override
  public void text(String text) {
    sent.add(text);
  }

  @Override
  public void special(int code, Held held) {
    sent.add(new Chord(code, held).toString());
  }

  @Override
  public void character(int codePoint, Held held) {
    String name = codePoint < ' ' ? "^" + (char) (codePoint + '@') : Character.toString(codePoint);
    sent.add((held.control() ? "C-" : "") + (held.alt() ? "M-" : "") + name.replace(" ", "SPC"));
  }

  private void press(int code, Held held) {
    rules.pressed(new Chord(code, held));
  }

  private void strike(String notation, String typed) {
    Chord chord = Chord.parse(notation);
    rules.pressed(chord);
    typed.chars().forEach(unit -> rules.typed(Character.toString(unit), chord.held()));
    rules.released(chord.code());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "OTHER; Ctrl+Space; 20; C-SPC",
        "OTHER; Ctrl+Shift+2; 40; C-@",
        "OTHER; Ctrl+Shift+-; 5f; C-_",
        "OTHER; Ctrl+Shift+-; 1f; C-_",
        "OTHER; Ctrl+Shift+7; 2f; C-/",
        "OTHER; Alt+Shift+,; 3b; 'M-;'",
        "OTHER; Ctrl+Alt+H; 08; C-M-h",
        "OTHER; Ctrl+[; 1b; C-[",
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
    press(KeyCodes.ALT_GRAPH, Held.NONE);
    strike("Ctrl+Alt+2", "");
    rules.released(KeyCodes.ALT_GRAPH);
    strike("N", "ñ");
    assertThat(sent).containsExactly("ñ");
  }

  @Test
  void aComposedAccentNeedsNoPressOfItsOwn() {
    press(KeyCodes.LEFT, Held.NONE);
    rules.typed("é", Held.NONE);
    assertThat(sent).containsExactly("Left", "é");
  }

  @Test
  void aChordThatTypesNothingRepeatsAndKeepsItsPlace() {
    Chord chord = Chord.parse("Ctrl+/");
    rules.pressed(chord);
    rules.pressed(chord);
    strike("A", "a");
    assertThat(sent).containsExactly("C-/", "C-/", "a");
  }

  @Test
  void halfASurrogatePairIsDropped() {
    "\ud83da\ude00".chars().forEach(unit -> rules.typed(Character.toString(unit), Held.NONE));
    assertThat(sent).containsExactly("a");
  }

  @ParameterizedTest
  @CsvSource({"Enter, 0d", "Escape, 1b", "Space, 20", "S, 73", "Ctrl+/, 2f", "Alt+F, 66"})
  void aKeyThatSomethingElseTookSendsNothing(String notation, String typedHex) {
    Chord chord = Chord.parse(notation);
    rules.approaching(chord.code());
    rules.typed(Character.toString(Integer.parseInt(typedHex, 16)), chord.held());
    rules.released(chord.code());
    strike("D", "d");
    assertThat(sent).containsExactly("d");
  }

  @Test
  void aControlCharacterWhosePressWasNeverSeenIsDropped() {
    rules.typed("\r", Held.NONE);
    rules.typed(",", CTRL);
    rules.typed("é", Held.NONE);
    assertThat(sent).containsExactly("é");
  }

  @Test
  void aShortcutWhoseKeyComesUpWhileItRunsSendsNothing() {
    owners.put("Ctrl+Shift+V", KeyOwner.WIDGET);
    duringShortcut = () -> rules.released('V');
    strike("Ctrl+Shift+V", "\026");
    assertThat(sent).containsExactly("shortcut");
  }

  @Test
  void anOfferedKeyIsSentOnlyIfNobodyClaimsIt() {
    owners.put("Ctrl+,", KeyOwner.APPLICATION_FIRST);
    strike("Ctrl+,", ",");
    press(KeyCodes.CONTROL, CTRL);
    assertThat(rules.unclaimed()).isFalse();
    assertThat(sent).isEmpty();
    assertThat(rules.pressed(Chord.parse("Ctrl+,"))).isFalse();
    assertThat(rules.unclaimed()).isTrue();
    rules.typed(",", CTRL);
    rules.released(',');
    assertThat(sent).containsExactly("C-,");
  }

  @ParameterizedTest
  @CsvSource({"ф, C-a", "с, C-c", "х, C-[", "і, C-s", "ψ, C-c", "ב, C-c", "ؤ, C-c", "ь, C-m"})
  void ctrlOnALayoutWithNoLatinLettersMeansTheKeysLatinLetter(char letter, String expected) {
    for (int label : new int[] {letter, 0}) {
      Chord chord = KeyRules.chord(KeyCodes.UNKNOWN, label, CTRL);
      rules.pressed(chord);
      rules.typed(String.valueOf(letter), CTRL);
      rules.released(chord.code());
    }
    assertThat(sent).containsExactly(expected, expected);
  }

  /** Glass turns WM_CHAR into a typed event but not WM_SYSCHAR, and calls the right Alt AltGr. */
  @ParameterizedTest
  @ValueSource(ints = {KeyCodes.ALT, KeyCodes.ALT_GRAPH})
  void javaFxOnWindowsSendsAltChordsAtThePress(int altKey) {
    rules = new KeyRules(this, HostSystem.WINDOWS);
    rules.useJavaFxEvents();
    press(altKey, ALT);
    for (String chord : List.of("Alt+B", "Alt+Shift+,", "Alt+<")) {
      rules.pressed(Chord.parse(chord));
    }
    assertThat(sent).containsExactly("M-b", "M-<", "M-<");
    rules.released(Chord.parse("<").code());
    assertThat(sent).hasSize(3);
  }

  @Test
  void altGraphTextIsNeverOfferedToAnAccelerator() {
    rules = new KeyRules(this, HostSystem.WINDOWS);
    rules.useJavaFxEvents();
    owners.put("Ctrl+Alt+Q", KeyOwner.APPLICATION);
    press(KeyCodes.ALT_GRAPH, new Held(true, true, false, false));
    strike("Ctrl+Alt+Q", "@");
    assertThat(sent).containsExactly("@");
  }

  private void holdOptionAsMeta() {
    rules = new KeyRules(this, HostSystem.MAC);
    rules.setOptionAsMeta(true);
    press(KeyCodes.ALT, ALT);
  }

  /** JavaFX reports no press for a dead key. AWT reports one after the composition has begun. */
  @ParameterizedTest
  @ValueSource(ints = {KeyCodes.UNKNOWN, DEAD_ACUTE, 'E'})
  void optionAsMetaTakesAnAccentKeyBack(int laterPress) {
    holdOptionAsMeta();
    assertThat(rules.compose("", "´")).isEmpty();
    if (laterPress != KeyCodes.UNKNOWN) {
      press(laterPress, ALT);
    }
    rules.released('E');
    rules.released(KeyCodes.ALT);
    rules.compose("á", "");
    assertThat(sent).containsExactly("M-e", "a");
  }

  @Test
  void keysAfterAnUnwantedAccentAreNotLost() {
    holdOptionAsMeta();
    rules.compose("", "¨");
    rules.compose("¨", "");
    rules.compose("", "¨");
    rules.compose("¨ƒ", "");
    rules.compose("", "˜");
    rules.released(KeyCodes.ALT);
    rules.compose("˜", "");
    rules.released(KeyCodes.SPACE);
    assertThat(sent).containsExactly("M-u", "M-u", "M-f", "M-n", "SPC");
  }

  @Test
  void withoutOptionAsMetaAnAccentComposes() {
    rules = new KeyRules(this, HostSystem.MAC);
    strike("E", "e");
    press(KeyCodes.ALT, ALT);
    assertThat(rules.compose("", "´")).isEqualTo("´");
    rules.compose("é", "");
    assertThat(sent).containsExactly("e", "é");
  }

  @ParameterizedTest
  @CsvSource({"e, é", "S, Š", "s, ß", "o, ø"})
  void pressAndHoldReplacesTheLetter(String letter, String chosen) {
    rules = new KeyRules(this, HostSystem.MAC);
    strike(letter, letter);
    rules.compose(chosen, "");
    strike(letter, letter);
    rules.compose("", chosen);
    rules.compose(chosen, "");
    assertThat(sent).containsExactly(letter, "Backspace", chosen, letter, "Backspace", chosen);
  }
}
