package org.twinline.readline.internal.input;

import java.io.ByteArrayOutputStream;

/** The keyboard macro, and its recording. */
public final class MacroRecorder {
  private final ByteArrayOutputStream keys = new ByteArrayOutputStream();
  private boolean recording;

  public boolean isRecording() {
    return recording;
  }

  /** Starts a new macro, or goes on with the last one. */
  public void start(boolean append) {
    if (!append) {
      keys.reset();
    }
    recording = true;
  }

  public void record(int key) {
    if (recording) {
      keys.write(key);
    }
  }

  /** Removes the last bytes recorded. */
  public void forget(int count) {
    byte[] all = keys.toByteArray();
    keys.reset();
    keys.write(all, 0, Math.max(0, all.length - count));
  }

  public void stop() {
    recording = false;
  }

  /** Drops a recording in progress. */
  public void abandon() {
    if (recording) {
      recording = false;
      keys.reset();
    }
  }

  public byte[] macro() {
    return keys.toByteArray();
  }
}
