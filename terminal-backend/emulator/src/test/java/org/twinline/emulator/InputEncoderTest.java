package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.emulator.TestTerminal.terminal;

import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.emulator.MouseInput.Action;
import org.twinline.emulator.MouseInput.Button;

class InputEncoderTest {
  private static final Map<String, Key> KEYS =
      Map.of(
          "Return",
          Key.ENTER,
          "KP_Enter",
          Key.KEYPAD_ENTER,
          "Prior",
          Key.PAGE_UP,
          "Next",
          Key.PAGE_DOWN);
  private static final List<String> PUNCTUATION =
      List.of(
          "space",
          "bracketleft",
          "backslash",
          "bracketright",
          "slash",
          "minus",
          "period",
          "equal",
          "comma",
          "grave");
  private static final String UNSHIFTED = " [\\]/-.=,`23678ab";
  private static final String SHIFTED = " {|}?_>+<~@#^&*AB";

  @ParameterizedTest
  @CsvFileSource(files = "../../conformance/xterm-keys.tsv", delimiter = '\t', numLinesToSkip = 1)
  void keysSendWhatXtermSends(String chord, String normal, String application) {
    HexFormat hex = HexFormat.ofDelimiter(" ");
    assertThat(hex.formatHex(press(after(""), chord))).isEqualTo(normal);
    assertThat(hex.formatHex(press(after("␛[?1h"), chord))).isEqualTo(application);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          XTERM_256COLOR | ␛[?67h      | BackSpace  | 08
          XTERM_256COLOR | ␛[20h       | Return     | 0d0a
          XTERM_256COLOR | ␛[?1037h    | Delete     | 7f
          XTERM_256COLOR | ␛[?2l       | Up         | 1b41
          XTERM_256COLOR | ␛=          | KEYPAD_5   | 35
          XTERM_256COLOR | ␛=␛[?1035l  | KEYPAD_5   | 1b4f75
          XTERM_256COLOR | ␛[>4;2m     | ctrl+a     | 1b5b32373b353b39377e
          XTERM_256COLOR | ␛[>4;2m␛[>4m| ctrl+a     | 01
          XTERM_256COLOR | ␛[>4;1m     | ctrl+a     | 01
          XTERM_256COLOR | ␛[>4;1m     | ctrl+Tab   | 1b5b32373b353b397e
          XTERM_256COLOR | ␛[>4;2m  | alt+BackSpace | 1b5b32373b333b3132377e
          XTERM_256COLOR | ␛[>4;2m  | ctrl+shift+a  | 1b5b32373b363b36357e
          XTERM_256COLOR | ␛[>4;2m     | shift+a    | 1b5b32373b323b36357e
          XTERM_256COLOR | ␛[>4;2m     | shift+3    | 23
          XTERM_256COLOR | ''          | Begin      | 1b5b45
          XTERM_256COLOR | ''          | ctrl+Begin | 1b5b313b3545
          VT100          | ''          | BackSpace  | 08
          VT100          | ''          | ctrl+Up    | 1b5b41
          VT100          | ␛[?1h       | Up         | 1b4f41
          VT100          | ''          | F5         | 1b4f74
          VT100          | ␛=          | KP_Enter   | 1b4f4d
          ANSI           | ␛[?1h       | Up         | 1b5b41
          ANSI           | ''          | Insert     | 1b5b4c
          """)
  void typeAndModesChangeTheKeys(TerminalType type, String output, String chord, String hex) {
    var screen = new TestTerminal(Emulator.builder(9, 2).type(type)).write(output);
    assertThat(HexFormat.of().formatHex(press(screen.emulator.input(), chord))).isEqualTo(hex);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''               | PRESS   | LEFT       | ''
          ␛[?9h            | PRESS   | RIGHT      | ␛[M"#$
          ␛[?9h            | RELEASE | LEFT       | ''
          ␛[?1000h         | PRESS   | LEFT       | ␛[M0#$
          ␛[?1000h         | RELEASE | LEFT       | ␛[M3#$
          ␛[?1000h         | MOVE    | LEFT       | ''
          ␛[?1002h         | MOVE    | LEFT       | ␛[MP#$
          ␛[?1002h         | MOVE    | NONE       | ''
          ␛[?1003;1006h    | MOVE    | NONE       | ␛[<51;3;4M
          ␛[?1000;1006h    | RELEASE | RIGHT      | ␛[<18;3;4m
          ␛[?1000;1006h    | PRESS   | WHEEL_DOWN | ␛[<81;3;4M
          ␛[?1000;1006h    | RELEASE | WHEEL_DOWN | ''
          ␛[?1000;1015h    | PRESS   | LEFT       | ␛[48;3;4M
          ␛[?1002h␛[?1000l | PRESS   | LEFT       | ''
          ''               | PRESS   | WHEEL_UP   | ''
          ␛[?1049;1h       | PRESS   | WHEEL_UP   | ␛OA
          ␛[?47h␛[?1007l   | PRESS   | WHEEL_UP   | ''
          """)
  void mouseWithControlHeld(String output, Action action, Button button, String report) {
    var event = new MouseInput(action, button, 2, 3, Set.of(Modifier.CONTROL));
    assertThat(TestTerminal.visible(after(output).mouse(event))).isEqualTo(report);
  }

  @Test
  void farColumnsNeedAWiderEncoding() {
    var event = new MouseInput(Action.PRESS, Button.LEFT, 300, 0, Set.of());
    assertThat(after("␛[?1000h").mouse(event)).asHexString().isEqualTo("1B5B4D200021");
    assertThat(after("␛[?1000;1005h").mouse(event)).asHexString().isEqualTo("1B5B4D20C58D21");
  }

  @Test
  void focusIsReportedOnRequest() {
    assertThat(after("").focus(true)).isEmpty();
    assertThat(TestTerminal.visible(after("␛[?1004h").focus(true))).isEqualTo("␛[I");
    assertThat(TestTerminal.visible(after("␛[?1004h").focus(false))).isEqualTo("␛[O");
  }

  @Test
  void aPasteCannotEndItsBracket() {
    byte[] sent = after("␛[?2004h").paste("a\033[201~b\033\033[201~[201~\233201~\003");
    assertThat(TestTerminal.visible(sent)).isEqualTo("␛[200~a[201~b[201~[201~201~␛[201~");
  }

  @Test
  void pastedLineEndsAreReturns() {
    assertThat(TestTerminal.visible(after("").paste("\na\r\nb\rc\td"))).isEqualTo("\ra\rb\rc\td");
  }

  private static InputEncoder after(String output) {
    return terminal(9, 2).write(output).emulator.input();
  }

  private static byte[] press(InputEncoder input, String chord) {
    Set<Modifier> held = EnumSet.noneOf(Modifier.class);
    Map.of("shift+", Modifier.SHIFT, "alt+", Modifier.ALT, "ctrl+", Modifier.CONTROL)
        .forEach(
            (word, modifier) -> {
              if (chord.contains(word)) {
                held.add(modifier);
              }
            });
    String name = chord.substring(chord.lastIndexOf('+') + 1);
    if (name.length() > 1 && !PUNCTUATION.contains(name)) {
      Key key =
          KEYS.containsKey(name) ? KEYS.get(name) : Key.valueOf(name.toUpperCase(Locale.ROOT));
      return input.key(key, held);
    }
    char c = name.length() == 1 ? name.charAt(0) : UNSHIFTED.charAt(PUNCTUATION.indexOf(name));
    return input.character(
        held.contains(Modifier.SHIFT) ? SHIFTED.charAt(UNSHIFTED.indexOf(c)) : c, held);
  }
}
