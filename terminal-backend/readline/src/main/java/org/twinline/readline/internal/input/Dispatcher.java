package org.twinline.readline.internal.input;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;
import org.twinline.text.Utf8Decoder;

/**
 * Turns queued bytes into commands. A command that needs more keys leaves a handler for the next
 * byte, and counts as running until no handler is left.
 */
public final class Dispatcher {
  public static final int ESCAPE = 0x1b;

  /** What the dispatcher needs from the engine around it. */
  public interface Context {
    Editor editor();

    /** Returns the keymap for a sequence that starts with a byte. */
    Keymap keymap(int first);

    CommandTable.@Nullable Entry find(String name);

    /** Returns false once the line is finished, so that further bytes wait for the next read. */
    boolean wantsKeys();

    /** Sees the first byte of each sequence, and returns true if that ended the input. */
    boolean takeAsEndOfInput(int key);

    /** Learns that a sequence is about to take effect. */
    void matched(KeyMatcher.Match match);

    /** Runs code that may throw, and returns false if it did. */
    boolean guard(String what, Runnable code);

    void commandFailed();

    void commandFinished();

    /** Learns that a typed byte has had all its effect, and whether any code ran for it. */
    void settled(boolean changed);
  }

  private final InputQueue input;

  private final Settings settings;
  private final Timers timers;
  private final KeyMatcher matcher = new KeyMatcher();

  /** One object for every key, because a new lambda is costly until the JVM has warmed up. */
  private final Runnable runMatched = this::runMatched;

  private @Nullable Context context;
  private @Nullable Command matched;
  private @Nullable IntConsumer handler;
  private boolean handlerIsQuiet;
  private Timers.@Nullable Timer timeout;
  private boolean changed;

  private String command = "";
  private String lastCommand = "";
  private KeySequence keys = KeySequence.of();
  private int count = 1;
  private boolean explicit;
  private boolean argumentPending;
  private @Nullable String countedAs;

  /** Whether the running command leaves no trace as the last one: an argument or an abort. */
  private boolean transparent;

  public Dispatcher(InputQueue input, Settings settings, Timers timers) {

    this.input = input;

    this.settings = settings;
    this.timers = timers;
  }

  /** Sets the context, which is built later because its editor needs this dispatcher. */
  public void connect(Context context) {
    this.context = context;
  }

  private Context context() {
    if (context == null) {
      throw new IllegalStateException("the dispatcher is not connected");
    }
    return context;
  }

  /** Dispatches queued bytes until they run out or the line is finished. */
  public void run() {
    while (context().wantsKeys() && input.hasNext()) {
      timers.cancel(timeout);
      timeout = null;
      step(input.next());
      settle();
    }
  }

  private void settle() {
    if (!input.hasInjected() && !(handler != null && handlerIsQuiet)) {
      boolean anything = changed;
      changed = false;
      context().settled(anything);
    }
  }

  private void step(int key) {
    IntConsumer waiting = handler;
    if (waiting != null) {
      handler = null;
      perform(() -> waiting.accept(key));
    } else if (key >= 0x80
        && (settings.get(Setting.CONVERT_META) || !settings.get(Setting.INPUT_META))) {
      input.unread(key & 0x7f);
      if (settings.get(Setting.CONVERT_META)) {
        input.unread(ESCAPE);
      }
    } else if (matcher.isPending() || argumentPending || !context().takeAsEndOfInput(key)) {
      KeyMatcher.Match match = matcher.accept(context().keymap(key), key);
      if (match != null && match.binding() == null && EscapeSequence.begins(match.keys())) {
        dropRest(match.keys());
      } else if (match != null) {
        dispatch(match);
      } else if (matcher.isAmbiguous() && settings.get(Setting.KEYSEQ_TIMEOUT) > 0) {
        startTimeout(settings.get(Setting.KEYSEQ_TIMEOUT), () -> dispatch(matcher.settle()));
      }
    }
  }

  /** Treats a whole escape sequence that nothing is bound to as one unbound key. */
  private void dropRest(KeySequence start) {
    perform(
        () ->
            finishSequence(
                start,
                whole -> {
                  keys = whole;
                  context().matched(new KeyMatcher.Match(null, whole, KeySequence.EMPTY));
                  context().editor().abort();
                }));
  }

  /**
   * Reads the rest of the special key whose first bytes are given. A pause or a control character
   * ends it too, so that a sequence that was cut short swallows no typing.
   */
  private void finishSequence(KeySequence start, Consumer<KeySequence> then) {
    int last = start.get(start.length() - 1);
    if (!EscapeSequence.mayHold(last)) {
      input.unread(last);
      then.accept(KeySequence.of(Arrays.copyOf(start.toBytes(), start.length() - 1)));
    } else if (EscapeSequence.isUnfinished(start)) {
      readMore(
          key -> finishSequence(EscapeSequence.append(start, key), then),
          EscapeSequence.MAX_PAUSE_MILLIS,
          () -> then.accept(start));
    } else {
      then.accept(start);
    }
  }

  /**
   * After an escape that a command has read, drops the special key that it begins, if it does.
   *
   * @param then learns whether there was one
   */
  public void skipSequence(Consumer<Boolean> then) {
    readMore(
        key -> {
          var start = KeySequence.of((byte) ESCAPE, (byte) key);
          if (EscapeSequence.begins(start)) {
            finishSequence(start, whole -> then.accept(true));
          } else {
            input.unread(key);
            then.accept(false);
          }
        },
        EscapeSequence.MAX_PAUSE_MILLIS,
        () -> then.accept(false));
  }

  private void startTimeout(int millis, Runnable action) {
    timeout =
        timers.after(
            Duration.ofMillis(millis),
            () -> {
              handler = null;
              action.run();
              settle();
            });
  }

  private void dispatch(KeyMatcher.Match match) {
    unread(match.surplus());
    keys = match.keys();
    context().matched(match);
    if (match.binding() instanceof Binding.Macro macro) {
      command = lastCommand;
      perform(() -> play(macro.keys().toBytes(), 1));
      return;
    }
    CommandTable.Entry entry =
        match.binding() instanceof Binding.Command named ? context().find(named.name()) : null;
    if (entry == null && match.binding() instanceof Binding.Command undefined) {
      perform(() -> reportUndefined(undefined.name()));
    } else if (entry == null) {
      perform(context().editor()::abort);
    } else {
      command = entry.name();
      matched = entry.command();
      perform(runMatched);
    }
  }

  private void reportUndefined(String name) {
    Editor editor = context().editor();
    editor.abort();
    editor.printBelow(UndefinedCommands.describe(name, keys, editor.commands().keySet()));
  }

  private void runMatched() {
    Objects.requireNonNull(matched).run(context().editor(), count);
  }

  /** Runs a command or a later part of one, and finishes the command unless it wants a key. */
  private void perform(Runnable code) {
    transparent = false;
    if (!context().guard(command, code)) {
      context().commandFailed();
    }
    // Set only now, because the keys of a read inside the command would clear it.
    changed = true;
    if (handler == null && !transparent) {
      lastCommand = countedAs == null ? command : countedAs;
      clearArgument();
      context().commandFinished();
    }
  }

  /** Runs a named command as the rest of the running one, which takes its name. */
  public void become(CommandTable.Entry entry) {
    command = entry.name();
    entry.command().run(context().editor(), count);
  }

  /** Runs a command as a part of the running one, as if {@code invoker} had been typed for it. */
  public void runAs(KeySequence invoker, Command part, int times) {
    keys = invoker;
    part.run(context().editor(), times);
  }

  /** Runs code once the running command has all the keys that it wants, which may be now. */
  public void afterKeys(Runnable rest) {
    IntConsumer waiting = handler;
    if (waiting == null) {
      rest.run();
    } else {
      handler =
          key -> {
            waiting.accept(key);
            afterKeys(rest);
          };
    }
  }

  /** Plays keys as a macro, or aborts if macros are nested too deep. */
  public void play(byte[] macro, int times) {
    if (!input.play(macro, times)) {
      context().editor().abort();
    }
  }

  /** Gives the next byte to a handler, which may call this again for another. */
  public void readByte(IntConsumer then) {
    handler = then;
    handlerIsQuiet = false;
  }

  /** Like {@link #readByte}, in the middle of a key or a paste: the screen is left alone. */
  public void readMore(IntConsumer then) {
    handler = then;
    handlerIsQuiet = true;
  }

  /** Like {@link #readMore}, but runs {@code otherwise} if no byte comes in time. */
  public void readMore(IntConsumer then, int millis, Runnable otherwise) {
    readMore(then);
    startTimeout(millis, () -> perform(otherwise));
  }

  /** Gives the next UTF-8 character to a handler. */
  public void readCharacter(IntConsumer then) {
    readByte(key -> finishCharacter(key, then));
  }

  /**
   * Like {@link #readCharacter}, for a character to look for or a mark's name. An escape also goes
   * on to begin its key, so that the rest of an arrow key's sequence is not taken for typing.
   */
  public void readOperand(IntConsumer then) {
    readCharacter(
        character -> {
          if (character == ESCAPE) {
            unread(character);
          }
          then.accept(character);
        });
  }

  /** Reads the rest of the character that a byte starts. A malformed one becomes U+FFFD. */
  public void finishCharacter(int first, IntConsumer then) {
    if (first < 0x80) {
      then.accept(first);
    } else {
      decode(new Utf8Decoder(), first, then);
    }
  }

  private void decode(Utf8Decoder decoder, int key, IntConsumer then) {
    var decoded = new StringBuilder();
    if (decoder.isPending() && (key & 0xc0) != 0x80) {
      input.unread(key);
      decoder.flush(decoded::appendCodePoint);
    } else {
      decoder.accept(key, decoded::appendCodePoint);
    }
    if (decoded.isEmpty()) {
      readMore(next -> decode(decoder, next, then));
    } else {
      then.accept(decoded.codePointAt(0));
    }
  }

  /** Takes the bytes that have been typed already, short of the next escape. */
  byte[] takeUntilEscape() {
    return input.takeUntil(ESCAPE);
  }

  public void unread(int key) {
    input.unread(key);
  }

  public void unread(KeySequence sequence) {
    for (int i = sequence.length() - 1; i >= 0; i--) {
      input.unread(sequence.get(i));
    }
  }

  /** Hands a numeric argument to the next command, in place of finishing the running one. */
  public void passArgument(int value, boolean typed) {
    count = value;
    explicit = typed;
    argumentPending = true;
    transparent = true;
  }

  /** Has the command that takes the pending argument be remembered under another name. */
  public void countNextCommandAs(String name) {
    countedAs = name;
  }

  private void clearArgument() {
    count = 1;
    explicit = false;
    argumentPending = false;
    countedAs = null;
  }

  /** Drops the running command, its argument, and the macros being played. */
  public void abort() {
    input.stopMacros();
    reset();
    transparent = true;
  }

  /** Forgets all that belongs to one line. */
  public void reset() {
    timers.cancel(timeout);
    matcher.reset();
    handler = null;
    lastCommand = "";
    clearArgument();
  }

  /** Returns whether a command is waiting for another key. */
  public boolean isAwaitingKey() {
    return handler != null;
  }

  /**
   * Returns whether a prefix or a command waits for a further key, and not just the rest of one.
   */
  public boolean takesAnyKey() {
    return matcher.isPending() ? !matcher.isInsideEscape() : handler != null && !handlerIsQuiet;
  }

  /** Returns whether the bytes read so far are only part of a key, a character or a paste. */
  public boolean isMidSequence() {
    return matcher.isPending() || (handler != null && handlerIsQuiet);
  }

  public boolean isPrefixPending() {
    return matcher.isPending();
  }

  public OptionalInt pendingArgument() {
    return argumentPending ? OptionalInt.of(count) : OptionalInt.empty();
  }

  public boolean hasExplicitArgument() {
    return explicit;
  }

  public String command() {
    return command;
  }

  public String lastCommand() {
    return lastCommand;
  }

  public KeySequence keys() {
    return keys;
  }
}
