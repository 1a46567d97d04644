package org.twinline.jline.internal.reader;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.settings.Settings;

/**
 * Sets the editor's variables from JLine's options and variables. Each is copied only when the
 * application has changed it, so the inputrc, which is read after the first copy, overrides them.
 */
final class SettingsMirror {
  private final Settings settings;
  private final Map<String, String> copied = new HashMap<>();

  SettingsMirror(Settings settings) {
    this.settings = settings;
  }

  void update(LineReader reader) {
    boolean vi =
        Objects.equals(
            reader.getKeyMaps().get(LineReader.MAIN), reader.getKeyMaps().get(LineReader.VIINS));
    copy("editing-mode", vi ? "vi" : "emacs");
    copy("show-all-if-unmodified", reader.isSet(Option.AUTO_LIST));
    copy(
        "show-all-if-ambiguous",
        reader.isSet(Option.AUTO_LIST) && !reader.isSet(Option.LIST_AMBIGUOUS));
    copy("completion-ignore-case", reader.isSet(Option.CASE_INSENSITIVE));
    copy("search-ignore-case", reader.isSet(Option.CASE_INSENSITIVE_SEARCH));
    copy("print-completions-horizontally", reader.isSet(Option.LIST_ROWS_FIRST));
    copy("enable-bracketed-paste", reader.isSet(Option.BRACKETED_PASTE));
    copy("completion-query-items", reader.getVariable(LineReader.LIST_MAX));
    copy("comment-begin", reader.getVariable(LineReader.COMMENT_BEGIN));
    copy("keyseq-timeout", reader.getVariable(LineReader.AMBIGUOUS_BINDING));
    copy("disable-completion", reader.getVariable(LineReader.DISABLE_COMPLETION));
    copy("bell-style", bellStyle(reader.getVariable(LineReader.BELL_STYLE)));
  }

  private static @Nullable String bellStyle(@Nullable Object style) {
    return switch (String.valueOf(style).toLowerCase(Locale.ROOT)) {
      case "none", "off" -> "none";
      case "visible" -> "visible";
      case "audible", "on" -> "audible";
      default -> null;
    };
  }

  private void copy(String name, @Nullable Object value) {
    if (value != null) {
      String text = value.toString();
      text = text.equals("true") ? "on" : text.equals("false") ? "off" : text;
      if (!text.equals(copied.put(name, text))) {
        settings.set(name, text);
      }
    }
  }
}
