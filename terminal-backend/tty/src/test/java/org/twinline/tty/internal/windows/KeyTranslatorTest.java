package org.twinline.tty.internal.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.tty.internal.windows.ConsoleEvent.KeyEvent.ENHANCED;
import static org.twinline.tty.internal.windows.ConsoleEvent.KeyEvent.LEFT_ALT;
import static org.twinline.tty.internal.windows.ConsoleEvent.KeyEvent.LEFT_CTRL;
import static org.twinline.tty.internal.windows.ConsoleEvent.KeyEvent.RIGHT_ALT;
import static org.twinline.tty.internal.windows.ConsoleEvent.KeyEvent.SHIFT;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.InputEncoder;
import org.twinline.emulator.Key;
import org.twinline.emulator.Modifier;
import org.twinline.tty.internal.windows.ConsoleEvent.KeyEvent;

class KeyTranslatorTest {
  private static final int ALT_GR = RIGHT_ALT | LEFT_CTRL;

  private final KeyTranslator translator = new KeyTranslator();
  private final InputEncoder widgets = new Emulator(1, 1).input();

  private static KeyEvent press(int code, int character, int state) {
    return new KeyEvent(true, 1, code, (char) character, state);
  }

  private String sent(KeyEvent... events) {
    return Arrays.stream(events).map(translator::translate).collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "BACKSPACE, 0x08, 8",
    "TAB, 0x09, 9",
    "ENTER, 0x0d, 13",
    "ESCAPE, 0x1b, 27",
    "PAGE_UP, 0x21, 0",
    "PAGE_DOWN, 0x22, 0",
    "END, 0x23, 0",
    "HOME, 0x24, 0",
    "LEFT, 0x25, 0",
    "UP, 0x26, 0",
    "RIGHT, 0x27, 0",
    "DOWN, 0x28, 0",
    "INSERT, 0x2d, 0",
    "DELETE, 0x2e, 0",
    "F1, 0x70, 0",
    "F4, 0x73, 0",
    "F5, 0x74, 0",
    "F6, 0x75, 0",
    "F10, 0x79, 0",
    "F11, 0x7a, 0",
    "F12, 0x7b, 0"
  })
  void aSpecialKeySendsWhatTheWidgetsSendWithEveryModifier(Key key, int code, int character) {
    for (int state : new int[] {0, 2, 8, 10, 16, 18, 24, 26}) {
      Set<Modifier> held = EnumSet.noneOf(Modifier.class);
      KeyEvent event = press(code, character, state | ENHANCED);
      held.addAll(event.shift() ? Set.of(Modifier.SHIFT) : Set.of());
      held.addAll(event.alt() ? Set.of(Modifier.ALT) : Set.of());
      held.addAll(event.control() ? Set.of(Modifier.CONTROL) : Set.of());
      assertThat(sent(event)).as("%s", held).isEqualTo(new String(widgets.key(key, held), UTF_8));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0x20, 32, ' '",
    "0x32, 0, 2",
    "0x36, 0, 6",
    "0xbf, 0, /",
    "0xbd, 0, _",
    "0x41, 1, a",
    "0xdd, 29, ]"
  })
  void aControlChordSendsWhatTheWidgetsSend(int code, int character, char label) {
    assertThat(sent(press(code, character, LEFT_CTRL)).getBytes(UTF_8))
        .isEqualTo(widgets.character(label, Set.of(Modifier.CONTROL)));
  }

  @Test
  void eitherAltIsMeta() {
    assertThat(sent(press('B', 'b', LEFT_ALT), press(0xbc, '<', RIGHT_ALT | SHIFT)))
        .isEqualTo("\033b\033<");
    assertThat(sent(press('Y', 0, LEFT_ALT | LEFT_CTRL))).isEqualTo("\033\31");
  }

  @Test
  void altGrTypesTextAndItsDeadKeysTypeNothing() {
    assertThat(sent(press(0x11, 0, LEFT_CTRL), press(0x12, 0, ALT_GR), press('Q', '@', ALT_GR)))
        .isEqualTo("@");
    assertThat(sent(press('2', 0, ALT_GR), press('N', 'ñ', 0))).isEqualTo("ñ");
    assertThat(sent(press('E', '€', LEFT_ALT | LEFT_CTRL))).isEqualTo("€");
  }

  @Test
  void aCharacterEnteredByItsNumberComesWithTheReleaseOfAlt() {
    var release = new KeyEvent(false, 1, 0x12, 'é', 0);
    assertThat(sent(press(0x61, 0, LEFT_ALT), press(0x22, 0, LEFT_ALT), release)).isEqualTo("é");
  }

  @Test
  void surrogatesAreJoinedAcrossReleasesAndHalfAPairIsReplaced() {
    var release = new KeyEvent(false, 1, 0, '\ud83d', 0);
    assertThat(sent(press(0, 0xd83d, 0), release, press(0, 0xde00, 0))).isEqualTo("😀");
    assertThat(sent(press(0, 0xd83d, 0), press('A', 'a', 0), press(0, 0xde00, 0)))
        .isEqualTo("\ufffda\ufffd");
  }

  @Test
  void aHeldKeyRepeatsAndCtrlBreakIsNoKey() {
    assertThat(sent(new KeyEvent(true, 3, 'A', 'a', 0), press(0x03, 3, LEFT_CTRL)))
        .isEqualTo("aaa");
  }
}
