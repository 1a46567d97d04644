package org.twinline.inspector.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.inspector.trace.StepRecorder;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.testkit.Typist;

class KeystrokesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          aA é😀 | [a, A, Space, é, 😀]
          \\C-a\\C-@\\C-_\\t\\r\\d | [Ctrl+A, Ctrl+Space, Ctrl+_, Tab, Enter, Backspace]
          \\eb\\eB\\e\\C-h\\e\\d\\eé\\e | [Alt+B, Alt+Shift+B, Ctrl+Alt+H, Alt+Backspace, Alt+é, Esc]
          \\e[A\\eOH\\e[1;5D\\e[3;4~\\e[Z\\eOP\\e[24~ | [↑, Home, Ctrl+←, Alt+Shift+Delete, Shift+Tab, F1, F12]
          \\e[200~a\\eb\\e[201~x | [Paste, x]
          \\e[ | [Alt+[]
          """)
  void bytesAreNamedAsTheKeysThatSentThem(String bytes, String keys) {
    assertThat(Keystrokes.of(KeySequence.parse(bytes), false)).hasToString(keys);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\e[1;2D | Shift+←
          \\e[1;7A | Ctrl+Alt+↑
          \\e[15~ | F5
          \\e[24;6~ | Ctrl+Shift+F12
          \\e[27;2;13~ | Shift+Enter
          \\e[122;6u | Ctrl+Shift+Z
          """)
  void aKeyThatTheEditorTakesInPiecesIsOneStep(String bytes, String name) {
    var typist = new Typist();
    var recorder = new StepRecorder();
    typist.readline().addTraceListener(recorder::record);
    KeySequence keys = KeySequence.parse(bytes);
    typist.sending(keys.toText() + "x");
    assertThat(recorder.snapshot().steps())
        .extracting(step -> step.keys().toString(), step -> step.event().keys().length())
        .containsExactly(tuple("[" + name + "]", keys.length()), tuple("[x]", 1));
  }

  @Test
  void aPauseTellsEscapeFromAlt() {
    var typist = new Typist();
    var reader = new KeystrokeReader();
    List<String> read = new ArrayList<>();
    typist.readline().addTraceListener(event -> read.add(reader.read(event).toString()));
    typist.typing("<M-b><ESC>b");
    assertThat(read).containsExactly("[]", "[Alt+B]", "[Esc]", "[Esc, b]");
  }
}
