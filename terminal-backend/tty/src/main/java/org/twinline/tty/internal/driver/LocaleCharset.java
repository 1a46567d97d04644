package org.twinline.tty.internal.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The encoding of a Unix locale. Where the locale says ASCII or nothing, it is taken as UTF-8. */
public final class LocaleCharset {
  private LocaleCharset() {}

  /** Returns the encoding of this process's locale. */
  public static Charset current() {
    Charset installed = named(System.getProperty("native.encoding", ""));
    // A locale that is not installed counts as C, but its name still describes the terminal.
    return installed != null ? installed : inName(localeName(System.getenv()));
  }

  /** Returns the encoding of a process that has these variables. */
  public static Charset of(Map<String, String> variables) {
    String locale = localeName(variables);
    return locale.equals(localeName(System.getenv())) ? current() : inName(locale);
  }

  private static String localeName(Map<String, String> variables) {
    for (String name : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
      String value = variables.get(name);
      if (value != null && !value.isEmpty()) {
        return value;
      }
    }
    return "C";
  }

  /** Takes a name of the form {@code language_TERRITORY.codeset@modifier}. */
  static Charset inName(String locale) {
    int dot = locale.indexOf('.');
    if (dot < 0) {
      return UTF_8;
    }
    int at = locale.indexOf('@', dot);
    String codeset = locale.substring(dot + 1, at < 0 ? locale.length() : at);
    // glibc also spells codesets without their hyphens.
    Charset charset =
        named(
            codeset
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^iso-?8859-?", "iso-8859-")
                .replaceFirst("^(euc|koi8)-?", "$1-"));
    return charset == null ? UTF_8 : charset;
  }

  private static @Nullable Charset named(String name) {
    try {
      Charset charset = Charset.forName(name);
      return charset.equals(US_ASCII) || !charset.canEncode() ? null : charset;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
