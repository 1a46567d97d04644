package org.twinline.emulator.control;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** UTF-8 text as two hexadecimal digits for each byte. */
final class Hex {
  private Hex() {}

  static String encode(String text) {
    return HexFormat.of().withUpperCase().formatHex(text.getBytes(StandardCharsets.UTF_8));
  }

  static Optional<String> decode(String digits) {
    if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      return Optional.empty();
    }
    return Optional.of(new String(HexFormat.of().parseHex(digits), StandardCharsets.UTF_8));
  }
}
