package org.twinline.readline.behaviour;

import org.junit.jupiter.api.Test;
import org.twinline.testkit.Typist;

/** What one Backspace deletes and one arrow key passes: GNU's units, and whole emoji. */
class CharacterUnitsTest {
  /** Checks that a text is made of these units, from both ends. */
  private static void assertUnits(String... units) {
    String text = String.join("", units);
    var typist = new Typist().typing(text + "<C-a>");
    int at = 0;
    for (String unit : units) {
      at += unit.length();
      typist.typing("<C-f>").leaves(text.substring(0, at) + "‸" + text.substring(at));
    }
    for (int i = units.length - 1; i >= 0; i--) {
      at -= units[i].length();
      typist.typing("<DEL>").leaves(text.substring(0, at) + "‸");
    }
  }

  @Test
  void aSignThatTakesACellIsAUnitOfItsOwn() {
    assertUnits("क", "ा");
    assertUnits("ह", "िं", "द", "ी");
    assertUnits("ท", "ำ");
    assertUnits("ｶ", "ﾞ");
  }

  @Test
  void aConjunctComesApart() {
    assertUnits("क्", "ष", "ि");
    assertUnits("क्\u200d", "ष");
  }

  @Test
  void zeroWidthCharactersGoWithTheOneBefore() {
    assertUnits("e\u0301\u0308", "x");
    assertUnits("a\u200b", "b");
    assertUnits("\u1112\u1161\u11ab", "a");
  }

  @Test
  void anEmojiSequenceOrAFlagIsOneUnit() {
    assertUnits("🇩🇪", "🇫🇷", "🇩");
    assertUnits("👍🏽", "👩🏽\u200d💻", "❤\ufe0f\u200d🔥", "1\ufe0f\u20e3", "🙂\u200d↔\ufe0f");
  }

  @Test
  void aSkinToneOrAJoinerAfterALetterMakesNoEmoji() {
    assertUnits("a", "🏽");
    assertUnits("a\u200d", "💻");
  }

  @Test
  void viModeHasTheSameUnits() {
    new Typist()
        .inputrc("set editing-mode vi")
        .typing("🇩🇪का<ESC>x")
        .leaves("🇩🇪‸क")
        .typing("X")
        .leaves("‸क");
  }
}
