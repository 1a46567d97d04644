package org.twinline.readline.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.keymap.KeySequence;

/** Collects a bracketed paste, whose opening sequence has been read. */
public final class PasteReader {
  /** What a terminal sends before pasted text. */
  public static final String START = "\033[200~";

  private static final String END = "\033[201~";

  private final Dispatcher dispatcher;
  private final long budget;
  private PastedText text = new PastedText(0);
  private final IntConsumer next = this::accept;
  private @Nullable Consumer<String> receiver;
  private int endMatched;

  public PasteReader(Dispatcher dispatcher, long budget) {
    this.budget = budget;
    this.dispatcher = dispatcher;
  }

  /** Reads up to the closing sequence, and hands over the text with line feeds for returns. */
  public void read(Consumer<String> then) {
    receiver = then;
    text = new PastedText(budget);
    endMatched = 0;
    dispatcher.readMore(next);
  }

  /** Reads a paste if one follows the escape just read, or else puts back what came after it. */
  public void readIfNext(Consumer<String> then, Consumer<Boolean> otherwise) {
    matchStart(1, then, otherwise);
  }

  /** The flag for {@code otherwise} is whether any byte followed the escape. */
  private void matchStart(int matched, Consumer<String> then, Consumer<Boolean> otherwise) {
    if (matched == START.length()) {
      read(then);
      return;
    }
    KeySequence seen = KeySequence.ofText(START.substring(1, matched));
    dispatcher.readMore(
        key -> {
          if (key == START.charAt(matched)) {
            matchStart(matched + 1, then, otherwise);
          } else {
            dispatcher.unread(key);
            dispatcher.unread(seen);
            otherwise.accept(true);
          }
        },
        EscapeSequence.MAX_PAUSE_MILLIS,
        () -> {
          dispatcher.unread(seen);
          otherwise.accept(matched > 1);
        });
  }

  public boolean isReading() {
    return receiver != null;
  }

  public void cancel() {
    receiver = null;
    text = new PastedText(0);
  }

  private void accept(int key) {
    if (key == END.charAt(endMatched)) {
      endMatched++;
    } else {
      text.add(END.substring(0, endMatched).getBytes(UTF_8));
      endMatched = key == END.charAt(0) ? 1 : 0;
      if (endMatched == 0) {
        text.add(new byte[] {(byte) key});
        text.add(dispatcher.takeUntilEscape());
      }
    }
    Consumer<String> then = receiver;
    if (endMatched < END.length() || then == null) {
      dispatcher.readMore(next);
      return;
    }
    PastedText whole = text;
    cancel();
    then.accept(whole.take());
  }
}
