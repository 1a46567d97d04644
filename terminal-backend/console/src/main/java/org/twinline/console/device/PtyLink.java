package org.twinline.console.device;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.twinline.console.Attachment;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;

/** Pumps bytes between a console and a pty. The UI thread only ever queues keys. */
public final class PtyLink {
  private static final int BLOCK = 1 << 16;

  private PtyLink() {}

  /** Takes the keyboard over, and starts a thread for each direction. */
  public static Attachment start(
      Device device, InputStream output, OutputStream input, Consumer<TerminalSize> onResize) {
    LineDiscipline keys = device.divertKeys();
    Runnable release =
        () -> {
          device.restoreKeys(keys);
          device.emulator().endOfOutput();
        };
    return new Job(device, "pty", release)
        .beside(
            () -> {
              // Closing may block, so it is done here. It also wakes the thread that reads.
              try (output;
                  input) {
                onResize.accept(device.size());
                sendKeys(device, keys, input, onResize);
              }
            })
        .start(
            () -> {
              byte[] block = new byte[BLOCK];
              for (int count; !Thread.interrupted() && (count = output.read(block)) >= 0; ) {
                device.output(block, 0, count);
              }
            });
  }

  private static void sendKeys(
      Device device, LineDiscipline keys, OutputStream input, Consumer<TerminalSize> onResize)
      throws InterruptedException {
    boolean listening = true;
    while (true) {
      TerminalInput next = keys.read(BLOCK, Terminal.FOREVER);
      if (next == TerminalInput.Signal.END) {
        return;
      } else if (next == TerminalInput.Signal.RESIZE) {
        onResize.accept(device.size());
      } else if (listening && next instanceof TerminalInput.Bytes bytes) {
        try {
          input.write(bytes.bytes());
          input.flush();
        } catch (IOException e) {
          // The program has stopped reading, but its last output may still be on the way.
          listening = false;
        }
      }
    }
  }
}
