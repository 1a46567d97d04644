package org.twinline.readline.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.keymap.KeySequence;

/** Collects a bracketed paste, whose opening sequence has been read. */
public final class PasteReader {
  /** What a terminal sends before pasted text. */
  public static final String START = "\033[200~";

  private static final String END = "\033[201~";

  private final Dispatcher dispatcher;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final IntConsumer next = this::accept;
  private @Nullable Consumer<String> receiver;
  private int endMatched;

  public PasteReader(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  /** Reads up to the closing sequence, and hands over the text with line feeds for returns. */
  public void read(Consumer<String> then) {
    receiver = then;
    bytes.reset();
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
        ESCAPE_MILLIS,
        () -> {
          dispatcher.unread(seen);
          otherwise.accept(matched > 1);
        });
  }

  /** How long an escape waits to turn out to be the start of a longer key. */
  private static final int ESCAPE_MILLIS = 100;

  public boolean isReading() {
    return receiver != null;
  }

  public void cancel() {
    receiver = null;
    bytes.reset();
  }

  private void accept(int key) {
    endMatched = key == END.charAt(endMatched) ? endMatched + 1 : key == END.charAt(0) ? 1 : 0;
    // Past the limit the paste is read to its end but not kept, so none of it acts as keys.
    if (bytes.size() < 3L * Editor.MAX_LINE_LENGTH + END.length() + 1) {
      bytes.write(key);
      if (endMatched == 0) {
        bytes.writeBytes(dispatcher.takeUntilEscape());
      }
    }
    Consumer<String> then = receiver;
    if (endMatched < END.length() || then == null) {
      dispatcher.readMore(next);
      return;
    }
    String text = new String(bytes.toByteArray(), 0, bytes.size() - END.length(), UTF_8);
    cancel();
    then.accept(text.replace('\r', '\n'));
  }
}
