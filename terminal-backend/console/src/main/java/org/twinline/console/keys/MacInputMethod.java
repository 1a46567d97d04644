package org.twinline.console.keys;

import java.text.Normalizer;
import java.util.Locale;

/**
 * Undoes two things that the macOS input method does before a widget sees the key.
 *
 * <p>Option with E, I, N, U or the backquote starts an accent. When Option is Meta the chord is
 * sent instead. JavaFX cannot cancel the composition, so the accent is taken off the next commit.
 *
 * <p>Holding a letter in Swing types it, and then offers accented forms to replace it. AWT does the
 * replacing only in its own text components, so here the letter is erased with Backspace.
 */
final class MacInputMethod {
  private static final String ACCENTS = "´ˆ˜¨`";
  private static final String ACCENT_KEYS = "einu`";
  private static final String COMBINING_ACCENTS = "\u0301\u0302\u0303\u0308\u0300";

  /** What Option types with the letters A to Z on a US layout. */
  private static final String OPTION_LETTERS = "å∫ç∂´ƒ©˙ˆ∆˚¬µ˜øπœ®ß†¨√∑≈¥Ω";

  /** Pairs of a letter and a form of it that Unicode does not decompose. */
  private static final String OTHER_FORMS = "aæ oœ oø sß lł dđ dð tþ iı hħ";

  private static final Held META = new Held(false, true, false, false);
  private static final int NO_ACCENT = -1;

  private final Keystrokes sink;
  private int unwantedAccent = NO_ACCENT;
  private boolean keyWasSwallowed;
  private int lastLetter;
  private int metaFromPress;
  private boolean awaitingDeadPress;

  MacInputMethod(Keystrokes sink) {
    this.sink = sink;
  }

  /** Takes a press. Returns false if it is that of an accent key whose chord has been sent. */
  boolean pressed(int code, boolean meta) {
    int character = KeyCodes.character(code, false);
    boolean repeated =
        awaitingDeadPress
            && meta
            && unwantedAccent != NO_ACCENT
            && character == ACCENT_KEYS.charAt(unwantedAccent);
    awaitingDeadPress = false;
    keyWasSwallowed = false;
    lastLetter = 0;
    metaFromPress = meta && !repeated ? character : 0;
    return !repeated;
  }

  void typed(int codePoint) {
    lastLetter = Character.isLetter(codePoint) ? codePoint : 0;
  }

  /** Takes a release, which is all that shows of a key that only ended the unwanted accent. */
  void released(int code) {
    if (keyWasSwallowed && code == KeyCodes.SPACE) {
      sink.character(' ', Held.NONE);
    } else if (keyWasSwallowed && (code == KeyCodes.BACKSPACE || code == KeyCodes.ESCAPE)) {
      sink.special(code, Held.NONE);
    }
    awaitingDeadPress = false;
    metaFromPress = 0;
  }

  /** Sends what an input-method event commits, and returns the text to show as composing. */
  String compose(String committed, String composing, boolean metaDown) {
    if (isFormOfLastLetter(committed.isEmpty() ? composing : committed)) {
      sink.special(KeyCodes.BACKSPACE, Held.NONE);
    }
    lastLetter = 0;
    String text = withoutUnwantedAccent(committed);
    keyWasSwallowed = unwantedAccent != NO_ACCENT && text.isEmpty() && composing.isEmpty();
    if (metaDown
        && unwantedAccent != NO_ACCENT
        && text.length() == 1
        && OPTION_LETTERS.contains(text)) {
      sink.character('a' + OPTION_LETTERS.indexOf(text), META);
    } else if (!text.isEmpty()) {
      sink.text(text);
    }
    unwantedAccent = metaDown && composing.length() == 1 ? ACCENTS.indexOf(composing) : NO_ACCENT;
    if (unwantedAccent == NO_ACCENT) {
      return composing;
    }
    awaitingDeadPress = metaFromPress != ACCENT_KEYS.charAt(unwantedAccent);
    if (awaitingDeadPress) {
      sink.character(ACCENT_KEYS.charAt(unwantedAccent), META);
    }
    metaFromPress = 0;
    return "";
  }

  private String withoutUnwantedAccent(String text) {
    if (unwantedAccent == NO_ACCENT || text.isEmpty()) {
      return text;
    } else if (text.charAt(0) == ACCENTS.charAt(unwantedAccent)) {
      return text.substring(1);
    }
    String mark = COMBINING_ACCENTS.substring(unwantedAccent, unwantedAccent + 1);
    return Normalizer.normalize(
        Normalizer.normalize(text, Normalizer.Form.NFD).replace(mark, ""), Normalizer.Form.NFC);
  }

  private boolean isFormOfLastLetter(String text) {
    if (lastLetter == 0 || text.length() != 1 || !Character.isLetter(text.charAt(0))) {
      return false;
    }
    String parts = Normalizer.normalize(text, Normalizer.Form.NFD);
    return (parts.length() > 1 && parts.charAt(0) == lastLetter)
        || OTHER_FORMS.contains((Character.toString(lastLetter) + text).toLowerCase(Locale.ROOT));
  }
}
