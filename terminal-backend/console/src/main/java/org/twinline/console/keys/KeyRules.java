package org.twinline.console.keys;

import org.jspecify.annotations.Nullable;

/**
 * Turns a toolkit's pressed, typed and released events into one keystroke for each key that is the
 * console's, and into none for any other.
 *
 * <p>Special keys and Ctrl with a letter come from the press. All else comes from the typed event,
 * which alone knows the layout. Some chords type nothing on some systems, so a chord that is still
 * waiting for its typed event is sent when the key comes up.
 *
 * <p>Consuming a press does not suppress its typed event, so the last press decides what that event
 * means. With no press at all, only plain text passes: a composed accent arrives that way.
 */
public final class KeyRules {
  /** What became of the press that the next typed event belongs to. */
  private enum Press {
    NONE,
    AWAITS_CHARACTER,
    HANDLED,
    TAKEN_ELSEWHERE
  }

  private static final int DEL = 0x7f;

  private final Keystrokes sink;
  private final HostSystem system;
  private final MacInputMethod macInput;
  private boolean optionAsMeta;
  private boolean altTypesNothing;
  private Press press = Press.NONE;
  private int pressedCode;
  private @Nullable Chord offered;
  private @Nullable Chord waiting;
  private boolean altDown;
  private boolean altGraphDown;
  private char highSurrogate;

  public KeyRules(Keystrokes sink, HostSystem system) {
    this.sink = sink;
    this.system = system;
    macInput = new MacInputMethod(sink);
  }

  /** Chooses whether macOS's Option key is Meta, or types the layout's third level. */
  public void setOptionAsMeta(boolean optionAsMeta) {
    this.optionAsMeta = optionAsMeta;
  }

  /** Says that the toolkit is JavaFX, which on Windows has no typed event for Alt with a key. */
  public void useJavaFxEvents() {
    altTypesNothing = system == HostSystem.WINDOWS;
  }

  /**
   * Returns the chord of a key event.
   *
   * @param label the character that the event names, or 0
   */
  public static Chord chord(int code, int label, Held held) {
    int latin = held.control() || held.command() ? LatinKeys.codeOf(label) : KeyCodes.UNKNOWN;
    boolean nameless = KeyCodes.name(code).isEmpty();
    return new Chord(nameless && latin != KeyCodes.UNKNOWN ? latin : code, held);
  }

  /** Returns who would get a press, and changes nothing. */
  public KeyOwner ownerOf(Chord chord) {
    Held held = chord.held();
    if (system == HostSystem.WINDOWS && chord.code() == KeyCodes.F1 + 3 && held.alt()) {
      return KeyOwner.APPLICATION;
    }
    // What AltGr types is text, though Windows reports it as Ctrl and Alt.
    boolean text =
        altGraphDown && held.control() && held.alt() && !KeyCodes.isSpecial(chord.code());
    return sink.ownerOf(
        text
            ? new Chord(KeyCodes.SPACE, Held.NONE)
            : new Chord(KeyCodes.withoutKeypad(chord.code()), held));
  }

  /** Notes a press on its way. Unless {@link #pressed} follows, something else has taken it. */
  public void approaching(int code) {
    offered = null;
    if (!KeyCodes.isModifier(code)) {
      sendWaiting();
      press =
          KeyCodes.isSpecial(KeyCodes.withoutKeypad(code)) ? Press.HANDLED : Press.TAKEN_ELSEWHERE;
      pressedCode = code;
    }
  }

  /** Takes a press, and returns whether it is the console's, so that nothing else may act on it. */
  public boolean pressed(Chord chord) {
    int code = chord.code();
    approaching(code);
    altDown = chord.held().alt();
    altGraphDown |= code == KeyCodes.ALT_GRAPH;
    if (system == HostSystem.MAC && !macInput.pressed(code, isMeta(chord.held()))) {
      return true;
    } else if (KeyCodes.isModifier(code)) {
      return code == KeyCodes.ALT && keepsAlt();
    }
    KeyOwner owner = ownerOf(chord);
    switch (owner) {
      case WIDGET -> {
        sink.shortcut(new Chord(KeyCodes.withoutKeypad(code), chord.held()));
        // Reading the clipboard can run an event loop, in which other keys come and go.
        press = Press.HANDLED;
      }
      case PROGRAM -> take(chord);
      case APPLICATION_FIRST -> offered = chord;
      case APPLICATION -> {}
    }
    return owner == KeyOwner.WIDGET || owner == KeyOwner.PROGRAM;
  }

  /** A menu bar takes the focus when it sees Alt go down and up with no key between. */
  private boolean keepsAlt() {
    return sink.ownerOf(new Chord(KeyCodes.SPACE, Held.NONE)) == KeyOwner.PROGRAM;
  }

  /** Says that the application left the last press alone. Returns whether the console took it. */
  public boolean unclaimed() {
    Chord chord = offered;
    offered = null;
    if (chord != null) {
      take(chord);
    }
    return chord != null;
  }

  private void take(Chord chord) {
    int key = KeyCodes.withoutKeypad(chord.code());
    Held held = chord.held();
    press = Press.HANDLED;
    if (KeyCodes.isSpecial(key)) {
      sink.special(key, held);
    } else if (isCompleteAtPress(chord)) {
      send(chord);
    } else {
      press = Press.AWAITS_CHARACTER;
      if ((held.control() || isMeta(held)) && !altGraphDown && hasCharacter(chord)) {
        waiting = chord;
      }
    }
  }

  private boolean isCompleteAtPress(Chord chord) {
    Held held = chord.held();
    if (held.command()
        || (system == HostSystem.MAC && isMeta(held))
        || (altTypesNothing && held.alt() && !held.control())) {
      return hasCharacter(chord);
    }
    return held.control()
        && !held.alt()
        && (KeyCodes.isLetter(chord.code()) || chord.code() == KeyCodes.SPACE);
  }

  private static boolean hasCharacter(Chord chord) {
    return KeyCodes.character(chord.code(), false) != 0;
  }

  /** Takes a typed event, and returns whether it is the console's. */
  public boolean typed(String text, Held held) {
    Press cause = press;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      boolean pair = highSurrogate != 0 && Character.isLowSurrogate(unit);
      int codePoint = pair ? Character.toCodePoint(highSurrogate, unit) : unit;
      highSurrogate = Character.isHighSurrogate(unit) ? unit : 0;
      if (unit != 0 && unit != '\uffff' && (pair || !Character.isSurrogate(unit))) {
        press = Press.NONE;
        if (isWanted(cause, codePoint, held)) {
          waiting = null;
          sendTyped(codePoint, held);
        }
      }
    }
    return cause != Press.TAKEN_ELSEWHERE;
  }

  private boolean isWanted(Press cause, int codePoint, Held held) {
    return switch (cause) {
      case AWAITS_CHARACTER -> !held.command();
      case HANDLED -> !isControl(codePoint) && !held.makesChord();
      case NONE ->
          !isControl(codePoint)
              && !held.command()
              && (isAltGraphText(codePoint, held) || !(held.control() || isMeta(held)));
      case TAKEN_ELSEWHERE -> false;
    };
  }

  private void sendTyped(int codePoint, Held held) {
    int latin = held.control() ? LatinKeys.codeOf(codePoint) : KeyCodes.UNKNOWN;
    if (isControl(codePoint) && held.control()) {
      // The toolkit has applied Ctrl, but a program may ask for the key and its modifiers.
      int key = codePoint ^ 0x40;
      sink.character(held.shift() ? key : Character.toLowerCase(key), modifiers(held));
    } else if (isAltGraphText(codePoint, held) && (latin == KeyCodes.UNKNOWN || altGraphDown)) {
      sink.character(codePoint, Held.NONE);
    } else if (latin != KeyCodes.UNKNOWN) {
      send(new Chord(latin, held));
    } else {
      sink.character(codePoint, modifiers(held));
      macInput.typed(held.makesChord() ? 0 : codePoint);
    }
  }

  private static boolean isControl(int codePoint) {
    return codePoint < ' ' || codePoint == DEL;
  }

  /** Windows reports AltGr as Ctrl and Alt. It shows in a character that is not the key's own. */
  private boolean isAltGraphText(int codePoint, Held held) {
    if (!held.control() || !held.alt() || codePoint == ' ') {
      return false;
    } else if (system == HostSystem.WINDOWS || altGraphDown || codePoint > DEL) {
      return true;
    }
    int own = KeyCodes.character(pressedCode, held.shift());
    return Character.toLowerCase(codePoint) != Character.toLowerCase(own);
  }

  /** Takes a release, wherever it goes, and returns whether it is the console's. */
  public boolean released(int code) {
    altGraphDown &= code != KeyCodes.ALT_GRAPH;
    altDown &= code != KeyCodes.ALT;
    macInput.released(code);
    if (code == pressedCode) {
      sendWaiting();
      pressedCode = KeyCodes.UNKNOWN;
      press = Press.NONE;
    }
    return code == KeyCodes.ALT && keepsAlt();
  }

  /** Sends what an input method has committed, and returns the text to show as composing. */
  public String compose(String committed, String composing) {
    waiting = null;
    highSurrogate = 0;
    if (system == HostSystem.MAC) {
      return macInput.compose(committed, composing, altDown && optionAsMeta);
    }
    sink.text(committed);
    return composing;
  }

  /** Forgets keys that are down, because their release will go elsewhere. */
  public void reset() {
    waiting = null;
    altDown = false;
    altGraphDown = false;
    highSurrogate = 0;
  }

  private boolean isMeta(Held held) {
    return held.alt() && (system != HostSystem.MAC || optionAsMeta || held.control());
  }

  private Held modifiers(Held held) {
    return new Held(held.control(), isMeta(held), held.shift(), held.command());
  }

  private void sendWaiting() {
    Chord chord = waiting;
    waiting = null;
    if (chord != null) {
      send(chord);
    }
  }

  private void send(Chord chord) {
    sink.character(KeyCodes.character(chord.code(), chord.held().shift()), modifiers(chord.held()));
  }
}
