package org.twinline.console.device;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.twinline.console.Registration;
import org.twinline.console.cast.CastWriter;
import org.twinline.console.cast.ScreenDump;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Frame;
import org.twinline.readline.terminal.TerminalSize;

/** The way of output to the emulator, past the listeners and the recordings. */
public final class ScreenOutput {
  private static final int BLOCK = 1 << 13;

  private final Emulator emulator;
  private final Callbacks callbacks;
  private final Listeners<Consumer<byte[]>> listeners = new Listeners<>();
  private final List<CastWriter> recordings = new CopyOnWriteArrayList<>();

  /** Keeps each write in one piece. The UI thread needs it neither to paint nor to send keys. */
  private final Object writing = new Object();

  private final byte[] translated = new byte[2 * BLOCK];
  private volatile boolean playingBack;

  ScreenOutput(Emulator emulator, Callbacks callbacks) {
    this.emulator = emulator;
    this.callbacks = callbacks;
  }

  /** Sends output to the screen unchanged. */
  void write(byte[] bytes, int offset, int length) {
    synchronized (writing) {
      if (!recordings.isEmpty() || !listeners.isEmpty()) {
        for (CastWriter recording : recordings) {
          recording.awaitRoom();
          recording.output(bytes, offset, length);
        }
        listeners.forEach(
            listener ->
                callbacks.run(
                    () -> listener.accept(Arrays.copyOfRange(bytes, offset, offset + length))));
      }
      emulator.write(bytes, offset, length);
    }
  }

  /** Sends output to the screen, with a carriage return before each line feed. */
  void writeLines(byte[] bytes, int offset, int length) {
    synchronized (writing) {
      for (int at = offset, end = offset + length; at < end; ) {
        int to = at + Math.min(BLOCK, end - at);
        write(translated, 0, translate(bytes, at, to));
        at = to;
      }
    }
  }

  private int translate(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; ) {
      int end = lineEnd(bytes, at, to);
      System.arraycopy(bytes, at, translated, count, end - at);
      count += end - at;
      if (end < to) {
        translated[count++] = '\r';
        translated[count++] = '\n';
      }
      at = end + 1;
    }
    return count;
  }

  private static int lineEnd(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] != '\n') {
      at++;
    }
    return at;
  }

  void playBack(byte[] bytes) {
    synchronized (writing) {
      playingBack = true;
      try {
        write(bytes, 0, bytes.length);
      } finally {
        playingBack = false;
      }
    }
  }

  /** Sends a control sequence of the console's own, which listeners and recordings do not get. */
  private void control(String sequence) {
    synchronized (writing) {
      emulator.write(sequence);
    }
  }

  boolean isPlayingBack() {
    return playingBack;
  }

  /** Marks the cursor's line as a prompt, which the user can jump to. */
  public void markPrompt() {
    control("\033]133;A\007");
  }

  /** Marks the cursor's line as the end of a run. */
  public void markEndOfRun(int exitStatus) {
    control("\033]133;D;" + exitStatus + "\007");
  }

  void clear() {
    sendUnannounced("\033[H\033[2J\033[3J");
  }

  /**
   * Moves the cursor's line to the top and drops the scrollback, unless a program has the whole
   * screen.
   */
  void clearAboveCursorLine() {
    Frame frame = emulator.frame();
    int above = frame.cursorRow();
    while (above > 0 && frame.lines().get(above - 1).wrapped()) {
      above--;
    }
    if (!frame.alternateScreen()) {
      sendUnannounced((above == 0 ? "" : "\033[" + above + "S\033[" + above + "A") + "\033[3J");
    }
  }

  /** Writes for the screen and the recordings, without the lock that writers hold. */
  private void sendUnannounced(String sequence) {
    byte[] bytes = sequence.getBytes(StandardCharsets.UTF_8);
    recordings.forEach(recording -> recording.output(bytes, 0, bytes.length));
    emulator.write(bytes, 0, bytes.length);
  }

  public Registration addListener(Consumer<byte[]> listener) {
    return listeners.add(listener);
  }

  CastWriter startRecording(Writer writer) {
    synchronized (writing) {
      Frame frame = emulator.frame();
      var size = new TerminalSize(frame.columns(), frame.lines().size());
      CastWriter recording = CastWriter.start(writer, size, emulator.type().term());
      byte[] screen = ScreenDump.of(frame).getBytes(StandardCharsets.UTF_8);
      recording.output(screen, 0, screen.length);
      recordings.add(recording);
      return recording;
    }
  }

  void stopRecording(CastWriter recording) {
    recordings.remove(recording);
  }

  void resized(TerminalSize size) {
    recordings.forEach(recording -> recording.resize(size));
  }
}
