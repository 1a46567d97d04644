package org.twinline.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.EastAsianWidth;
import com.ibm.icu.lang.UCharacter.GraphemeClusterBreak;
import com.ibm.icu.lang.UCharacter.HangulSyllableType;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes {@code UnicodeRuns.java} from ICU's data, to the path given as the only argument. */
public final class UnicodeRunsGenerator {
  private static final UnicodeSet LINKERS = new UnicodeSet("[:InCB=Linker:]").freeze();
  private static final UnicodeSet CONSONANTS = new UnicodeSet("[:InCB=Consonant:]").freeze();
  private static final UnicodeSet CONJUNCT_EXTEND = new UnicodeSet("[:InCB=Extend:]").freeze();

  /** Marks and format characters, but for the soft hyphen and the signs that span numbers. */
  private static final UnicodeSet INVISIBLE =
      new UnicodeSet("[[[:Mn:][:Me:][:Cf:]\\x{1171E}]-[[:PCM:]\\u00AD]]").freeze();

  /** Wide in xterm and glibc, whatever their East Asian width. */
  private static final UnicodeSet ALSO_WIDE =
      new UnicodeSet("[\\u3248-\\u324F\\u4DC0-\\u4DFF]").freeze();

  /** Widened in Unicode 16, and still narrow in xterm 379 and glibc 2.36. */
  private static final UnicodeSet STILL_NARROW =
      new UnicodeSet("[\\u2630-\\u2637\\u268A-\\u268F\\x{1D300}-\\x{1D376}]").freeze();

  private UnicodeRunsGenerator() {}

  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), source());
  }

  static int width(int c) {
    int jamo = UCharacter.getIntPropertyValue(c, UProperty.HANGUL_SYLLABLE_TYPE);
    boolean hangul = c <= 0xFFFF;
    if (INVISIBLE.contains(c)
        || (hangul && jamo == HangulSyllableType.VOWEL_JAMO)
        || (hangul && jamo == HangulSyllableType.TRAILING_JAMO)) {
      return 0;
    }
    int width = UCharacter.getIntPropertyValue(c, UProperty.EAST_ASIAN_WIDTH);
    boolean wide = width == EastAsianWidth.WIDE || width == EastAsianWidth.FULLWIDTH;
    return (wide && !STILL_NARROW.contains(c)) || ALSO_WIDE.contains(c) ? 2 : 1;
  }

  static BreakClass breakClass(int c) {
    return switch (UCharacter.getIntPropertyValue(c, UProperty.GRAPHEME_CLUSTER_BREAK)) {
      case GraphemeClusterBreak.CR -> BreakClass.CR;
      case GraphemeClusterBreak.LF -> BreakClass.LF;
      case GraphemeClusterBreak.CONTROL -> BreakClass.CONTROL;
      case GraphemeClusterBreak.EXTEND -> extendClass(c);
      case GraphemeClusterBreak.ZWJ -> BreakClass.ZWJ;
      case GraphemeClusterBreak.REGIONAL_INDICATOR -> BreakClass.REGIONAL_INDICATOR;
      case GraphemeClusterBreak.PREPEND -> BreakClass.PREPEND;
      case GraphemeClusterBreak.SPACING_MARK -> BreakClass.SPACING_MARK;
      case GraphemeClusterBreak.L -> BreakClass.L;
      case GraphemeClusterBreak.V -> BreakClass.V;
      case GraphemeClusterBreak.T -> BreakClass.T;
      case GraphemeClusterBreak.LV -> BreakClass.LV;
      case GraphemeClusterBreak.LVT -> BreakClass.LVT;
      default -> baseClass(c);
    };
  }

  private static BreakClass extendClass(int c) {
    if (LINKERS.contains(c)) {
      return BreakClass.LINKER;
    }
    return CONJUNCT_EXTEND.contains(c) ? BreakClass.CONJUNCT_EXTEND : BreakClass.EXTEND;
  }

  private static BreakClass baseClass(int c) {
    if (UCharacter.hasBinaryProperty(c, UProperty.EXTENDED_PICTOGRAPHIC)) {
      return BreakClass.PICTOGRAPH;
    }
    if (LINKERS.contains(c)) {
      return BreakClass.BASE_LINKER;
    }
    return CONSONANTS.contains(c) ? BreakClass.CONSONANT : BreakClass.OTHER;
  }

  private static String value(int c) {
    BreakClass found = breakClass(c);
    BreakClass stored = found == BreakClass.LV ? BreakClass.LVT : found;
    return Character.toString('A' + stored.ordinal()) + width(c);
  }

  private static String source() {
    var runs = new StringBuilder();
    int count = 0;
    for (int start = 0, end; start <= Character.MAX_CODE_POINT; start = end) {
      String value = value(start);
      end = start + 1;
      while (end <= Character.MAX_CODE_POINT && value(end).equals(value)) {
        end++;
      }
      runs.append(value).append(Integer.toString(end - start, Character.MAX_RADIX));
      count++;
    }
    String lines = String.join("\"\n          + \"", runs.toString().split("(?<=\\G.{84})"));
    return """
        package org.twinline.text;

        /**
         * Properties of Unicode %d, written by {@code UnicodeRunsGenerator}. Each run of code points is a
         * capital letter for its {@link BreakClass}, a digit for its width, and its length in base 36.
         */
        final class UnicodeRuns {
          static final int COUNT = %d;
          static final String RUNS =
              "%s";

          private UnicodeRuns() {}
        }
        """
        .formatted(UCharacter.getUnicodeVersion().getMajor(), count, lines);
  }
}
