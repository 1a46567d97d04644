package org.twinline.readline.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private final Settings settings = new Settings();

  @ParameterizedTest
  @CsvSource({
    "visible-stats, '', visible-stats, on",
    "Visible-Stats, ON, visible-stats, on",
    "mark-directories, yes, mark-directories, off",
    "meta-flag, off, input-meta, off",
    "history-size, 10x, history-size, 10",
    "history-size, many, history-size, 500",
    "history-size, -5, history-size, -1",
    "history-size, 99999999999, history-size, 2147483647",
    "keyseq-timeout, -4, keyseq-timeout, 0",
    "completion-display-width, -7, completion-display-width, -7",
    "bell-style, off, bell-style, none",
    "prefer-visible-bell, on, bell-style, visible",
    "enable-bracketed-paste, off, enable-active-region, off",
    "editing-mode, vim, keymap, vi-insert",
    "keymap, vi-move, keymap, vi",
    "isearch-terminators, \\t\\033 x, isearch-terminators, \\C-i\\e",
    "comment-begin, \\t, comment-begin, \\t"
  })
  void readsValuesAsGnuDoes(String name, String text, String affected, String spelled) {
    settings.set(name, text);
    assertThat(settings.get(affected)).isEqualTo(spelled);
  }

  @Test
  void expandsEscapesInModeStrings() {
    settings.set("vi-ins-mode-string", "\\1\\e[6 q\\2é");
    assertThat(settings.get(Setting.VI_INS_MODE_STRING)).isEqualTo("\1\033[6 q\2é");
  }

  @Test
  void tellsADefaultFromTheSameValueSet() {
    assertThat(settings.isSet(Setting.HISTORY_SIZE)).isFalse();
    settings.set(Setting.HISTORY_SIZE, -1);
    assertThat(settings.isSet(Setting.HISTORY_SIZE)).isTrue();
  }

  @Test
  void refusesWhatHasNoMeaning() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> settings.set("bell-style", "loud"))
        .withMessage("bell-style takes none, visible or audible, not \"loud\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> settings.get("bell"))
        .withMessage("unknown variable \"bell\"");
  }
}
