package org.twinline.console.keys;

import org.jspecify.annotations.Nullable;

/**
 * Turns a toolkit's pressed, typed and released events into exactly one keystroke for each key.
 *
 * <p>Special keys and Ctrl with a letter come from the press. All else comes from the typed event,
 * which alone knows the layout. Some chords type nothing on some systems, so a chord that is still
 * waiting for its typed event is sent when the key comes up.
 */
public final class KeyRules {
  /** Receives the keystrokes. */
  public interface Sink {
    /** Runs the widget's own shortcut, and returns false if the chord is none. */
    boolean shortcut(Chord chord);

    /** Sends a key that types no character, such as an arrow or Enter. */
    void special(int code, Held held);

    /** Sends a character, with Shift already applied. */
    void character(int codePoint, boolean control, boolean meta);
  }

  private static final int DEL = 0x7f;

  private final Sink sink;
  private final HostSystem system;
  private boolean optionAsMeta;
  private int pressedCode;
  private boolean pressHandled;
  private @Nullable Chord waiting;
  private boolean altGraphDown;
  private char highSurrogate;

  public KeyRules(Sink sink, HostSystem system) {
    this.sink = sink;
    this.system = system;
  }

  /** Chooses whether macOS's Option key is Meta, or types the layout's third level. */
  public void setOptionAsMeta(boolean optionAsMeta) {
    this.optionAsMeta = optionAsMeta;
  }

  /** Takes a press, and returns whether it is the console's, so that nothing else may act on it. */
  public boolean pressed(int code, Held held) {
    if (code == KeyCodes.ALT_GRAPH) {
      altGraphDown = true;
      return false;
    } else if (code >= KeyCodes.SHIFT && code <= KeyCodes.ALT) {
      // A menu bar takes the focus when it sees Alt go down and up with no key between.
      return code == KeyCodes.ALT;
    }
    sendWaiting();
    pressedCode = code;
    pressHandled = true;
    int key = KeyCodes.withoutKeypad(code);
    if (!KeyCodes.name(key).isEmpty() && sink.shortcut(new Chord(key, held))) {
      return true;
    } else if (held.command() || code == KeyCodes.CONTEXT_MENU || closesWindow(code, held)) {
      return false;
    } else if (KeyCodes.isSpecial(key)) {
      sink.special(key, held);
    } else if (isPlainFromPress(code, held)) {
      send(new Chord(code, held));
    } else {
      pressHandled = false;
      boolean chord = held.control() || isMeta(held);
      if (chord && !altGraphDown && KeyCodes.character(code, false) != 0) {
        waiting = new Chord(code, held);
      }
    }
    return true;
  }

  private boolean closesWindow(int code, Held held) {
    return system == HostSystem.WINDOWS && code == KeyCodes.F1 + 3 && held.alt();
  }

  private boolean isPlainFromPress(int code, Held held) {
    if (system == HostSystem.MAC && held.alt() && (optionAsMeta || held.control())) {
      return KeyCodes.character(code, false) != 0;
    }
    return held.control() && !held.alt() && (KeyCodes.isLetter(code) || code == KeyCodes.SPACE);
  }

  /** Takes one UTF-16 unit of a typed event. */
  public void typed(char unit, Held held) {
    if (Character.isHighSurrogate(unit)) {
      highSurrogate = unit;
      return;
    }
    boolean pair = highSurrogate != 0 && Character.isLowSurrogate(unit);
    int codePoint = pair ? Character.toCodePoint(highSurrogate, unit) : unit;
    highSurrogate = 0;
    boolean control = codePoint < ' ' || codePoint == DEL;
    // A composed accent arrives in Swing with no press of its own, so plain text always passes.
    boolean echoOfPress = pressHandled && (control || held.makesChord());
    boolean noCharacter = unit == 0 || unit == '\uffff' || (Character.isSurrogate(unit) && !pair);
    if (echoOfPress || noCharacter || held.command()) {
      return;
    }
    waiting = null;
    if (control) {
      sink.character(codePoint, false, isMeta(held));
    } else if (held.control() && held.alt() && isAltGraphText(codePoint, held)) {
      sink.character(codePoint, false, false);
    } else {
      sink.character(codePoint, held.control(), isMeta(held));
    }
  }

  /** Windows reports AltGr as Ctrl and Alt. It shows in a character that is not the key's own. */
  private boolean isAltGraphText(int codePoint, Held held) {
    if (codePoint == ' ') {
      return false;
    } else if (system == HostSystem.WINDOWS || altGraphDown || codePoint > DEL) {
      return true;
    }
    int own = KeyCodes.character(pressedCode, held.shift());
    return Character.toLowerCase(codePoint) != Character.toLowerCase(own);
  }

  /** Takes a release, and returns whether it is the console's. */
  public boolean released(int code) {
    altGraphDown &= code != KeyCodes.ALT_GRAPH;
    if (code == pressedCode) {
      sendWaiting();
      pressedCode = KeyCodes.UNKNOWN;
      pressHandled = false;
    }
    return code == KeyCodes.ALT;
  }

  /** Forgets keys that are down, because their release will go elsewhere or means nothing. */
  public void reset() {
    waiting = null;
    altGraphDown = false;
    highSurrogate = 0;
  }

  private boolean isMeta(Held held) {
    return held.alt() && (system != HostSystem.MAC || optionAsMeta || held.control());
  }

  private void sendWaiting() {
    if (waiting != null) {
      send(waiting);
      waiting = null;
    }
  }

  private void send(Chord chord) {
    Held held = chord.held();
    sink.character(KeyCodes.character(chord.code(), held.shift()), held.control(), isMeta(held));
  }
}
