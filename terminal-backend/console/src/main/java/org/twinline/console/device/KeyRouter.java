package org.twinline.console.device;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides where keys go: to an attached pty, or else to the console's own queue, which a line
 * editor or the background reader empties.
 */
public final class KeyRouter {
  private final BooleanSupplier abandoned;
  private final LineDiscipline keyboard;
  private volatile LineDiscipline target;
  private volatile @Nullable BackgroundReader backgroundReader;

  KeyRouter(Runnable interruptOutsideRead, BooleanSupplier abandoned) {
    this.abandoned = abandoned;
    keyboard = new LineDiscipline(interruptOutsideRead, abandoned);
    target = keyboard;
  }

  /** Returns the console's own queue. */
  public LineDiscipline keyboard() {
    return keyboard;
  }

  public void setBackgroundReader(BackgroundReader reader) {
    backgroundReader = reader;
  }

  /** Returns the background reader if the calling thread is its own. */
  @Nullable BackgroundReader callingBackgroundReader() {
    BackgroundReader reader = backgroundReader;
    return reader != null && reader.isCurrentThread() ? reader : null;
  }

  boolean goToBackgroundReader() {
    BackgroundReader reader = backgroundReader;
    return reader != null && reader.isListening();
  }

  /** Takes the keyboard from the background reader, and returns what gives it back. */
  Runnable claim() {
    BackgroundReader reader = backgroundReader;
    return reader == null || reader.isCurrentThread() ? () -> {} : reader.pause();
  }

  void type(byte[] keys) {
    BackgroundReader reader = backgroundReader;
    if (reader != null && !isDiverted() && keyboard.interruptsOn(keys)) {
      reader.dropFinishedLines();
    }
    target.type(keys);
    tellBackgroundReader();
  }

  void report(byte[] bytes) {
    target.reply(bytes);
    tellBackgroundReader();
  }

  private void tellBackgroundReader() {
    BackgroundReader reader = backgroundReader;
    if (reader != null && !isDiverted()) {
      reader.keysArrived();
    }
  }

  void resized() {
    keyboard.resized();
    target.resized();
  }

  boolean isDiverted() {
    return !target.equals(keyboard);
  }

  /** Sends every key, Ctrl-C included, to a new queue. */
  synchronized LineDiscipline divert() {
    if (isDiverted()) {
      throw new IllegalStateException("Another pty is still attached to this console");
    }
    var diverted = new LineDiscipline(() -> {}, abandoned);
    diverted.setRaw(true);
    diverted.setSignalKeys(false);
    target = diverted;
    return diverted;
  }

  synchronized void restore(LineDiscipline diverted) {
    target = keyboard;
    diverted.close();
  }
}
