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
public final class PtyPump {
  private static final int BLOCK = 1 << 16;

  private PtyPump() {}

  /** Takes the keyboard over, and starts a thread for each direction. */
  public static Attachment start(
      ConsoleDevice device,
      InputStream output,
      OutputStream input,
      Consumer<TerminalSize> onResize) {
    LineDiscipline keys = device.keys().divert();
    return attachment(device, keys)
        .beside(
            () -> {
              // Closing may block, so it is done here. It also wakes the thread that reads.
              try (output) {
                sendKeys(device, keys, input, onResize);
              }
            })
        .start(
            () -> {
              byte[] block = new byte[BLOCK];
              for (int count; (count = output.read(block)) >= 0 && !Thread.interrupted(); ) {
                device.output(block, 0, count);
              }
            });
  }

  /** Takes the keyboard over, for a program that feeds its output to the console itself. */
  public static Attachment start(
      ConsoleDevice device, OutputStream input, Consumer<TerminalSize> onResize) {
    LineDiscipline keys = device.keys().divert();
    return attachment(device, keys).start(() -> sendKeys(device, keys, input, onResize));
  }

  private static BackgroundAttachment attachment(ConsoleDevice device, LineDiscipline keys) {
    Runnable giveKeyboardBack = device.keys().claim();
    return new BackgroundAttachment(
        device,
        "pty",
        () -> {
          device.keys().restore(keys);
          giveKeyboardBack.run();
          device.emulator().endOfOutput();
        });
  }

  private static void sendKeys(
      ConsoleDevice device,
      LineDiscipline keys,
      OutputStream input,
      Consumer<TerminalSize> onResize)
      throws IOException, InterruptedException {
    Runnable tellSize = () -> onResize.accept(device.size());
    try (input) {
      device.callbacks().run(tellSize);
      boolean listening = true;
      for (TerminalInput next;
          (next = keys.read(BLOCK, Terminal.FOREVER)) != TerminalInput.Signal.END; ) {
        if (next == TerminalInput.Signal.RESIZE) {
          device.callbacks().run(tellSize);
        } else if (listening && next instanceof TerminalInput.Bytes typed) {
          listening = device.callbacks().call(() -> send(typed.bytes(), input), true);
        }
      }
    }
  }

  /** Returns false if the program has stopped reading. Its last output may still be on the way. */
  private static boolean send(byte[] keys, OutputStream input) {
    try {
      input.write(keys);
      input.flush();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
