package org.twinline.readline.internal.input;

import java.io.ByteArrayOutputStream;

/** The keyboard macro, and its recording. */
public final class MacroRecorder {
  private final ByteArrayOutputStream keys = new ByteArrayOutputStream();
  private boolean recording;
  private boolean exists;

  public boolean isRecording() {
    return recording;
  }

  /** Starts a new macro, or goes on with the last one. */
  public void start(boolean append) {
    if (!append) {
      keys.reset();
    }
    recording = true;
    exists = true;
  }

  public void record(byte[] typed, int offset, int length) {
    if (recording) {
      keys.write(typed, offset, length);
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

  /** Drops the macro, finished or not, as any abort does in GNU. */
  public void abandon() {
    recording = false;
    exists = false;
    keys.reset();
  }

  /** Returns whether there is a macro to play, if only an empty one. */
  public boolean exists() {
    return exists;
  }

  public byte[] macro() {
    return keys.toByteArray();
  }
}
