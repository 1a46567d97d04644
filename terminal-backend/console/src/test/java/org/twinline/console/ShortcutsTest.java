package org.twinline.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortcutsTest {
  @Test
  void theyFollowThePlatform() {
    assertThat(Shortcuts.PC.action("shift + ctrl + c")).contains(ConsoleAction.COPY);
    assertThat(Shortcuts.PC.action("Ctrl+Shift+-")).isEmpty();
    assertThat(Shortcuts.MAC.chords(ConsoleAction.FIND)).containsExactly("Cmd+F");
  }

  @Test
  void aChangeLeavesTheOriginalAlone() {
    Shortcuts changed = Shortcuts.PC.without("Shift+Insert").with("Alt+F12", ConsoleAction.PASTE);
    assertThat(changed.chords(ConsoleAction.PASTE)).containsExactly("Ctrl+Shift+V", "Alt+F12");
    assertThat(Shortcuts.PC.chords(ConsoleAction.PASTE))
        .containsExactly("Ctrl+Shift+V", "Shift+Insert");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Hyper+C|not Ctrl, Alt, Shift or Cmd",
        "Ctrl+Foo|not a key's name",
        "Ctrl+|not a key's name",
        "Shift+K|types text"
      })
  void aBadChordIsRefusedWithTheReason(String chord, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shortcuts.NONE.with(chord, ConsoleAction.COPY))
        .withMessageContaining(reason);
  }
}
