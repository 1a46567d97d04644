package org.twinline.console.keys;

import java.util.List;

/**
 * Finds the Latin letter that shares a key with a letter of another script. Ctrl with that key
 * means the Latin letter, but on a layout with no Latin letters the toolkits give it no key code.
 */
final class LatinKeys {
  private static final String QWERTY = "QWERTYUIOP[]ASDFGHJKL;'ZXCVBNM,.";

  /** The standard Russian, Ukrainian, Greek, Hebrew and Arabic layouts. A space is no letter. */
  private static final List<String> LAYOUTS =
      List.of(
          "йцукенгшщзхъфывапролджэячсмитьбю",
          "           ї і        є",
          " ςερτυθιοπ  ασδφγηξκλ  ζχψωβνμ",
          "  קראטוןםפ  שדגכעיחלךף זסבהנמצתץ",
          "ضصثقفغعهخحجدشسيبلاتنمكطئءؤر ىةوز");

  private LatinKeys() {}

  /** Returns the code of the key that types a letter, or {@link KeyCodes#UNKNOWN}. */
  static int codeOf(int letter) {
    if (Character.isLetter(letter)) {
      for (String layout : LAYOUTS) {
        int index = layout.indexOf(Character.toLowerCase(letter));
        if (index >= 0) {
          return KeyCodes.named(QWERTY.substring(index, index + 1));
        }
      }
    }
    return KeyCodes.UNKNOWN;
  }
}
