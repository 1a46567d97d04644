package org.twinline.console.streams;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import org.twinline.console.Attachment;
import org.twinline.console.device.BackgroundAttachment;
import org.twinline.console.device.ConsoleDevice;

/** Pumps the three pipes of a process. */
public final class ProcessPump {
  private ProcessPump() {}

  /** Starts a thread for each pipe. */
  public static Attachment start(
      ConsoleDevice device,
      Process process,
      InputStream lines,
      OutputStream out,
      OutputStream err) {
    var errorsShown = new CountDownLatch(1);
    device.interrupts().setLastResort(() -> terminate(process));
    Runnable release =
        () -> {
          device.interrupts().setLastResort(null);
          terminate(process);
        };
    return new BackgroundAttachment(device, "process", release)
        .beside(() -> sendLines(lines, process))
        .beside(
            () -> {
              try (err;
                  InputStream errors = process.getErrorStream()) {
                errors.transferTo(err);
              } finally {
                errorsShown.countDown();
              }
            })
        .start(
            () -> {
              try (out;
                  InputStream output = process.getInputStream()) {
                output.transferTo(out);
              }
              errorsShown.await();
              process.waitFor();
            });
  }

  private static void sendLines(InputStream lines, Process process) throws IOException {
    try (OutputStream input = process.getOutputStream()) {
      byte[] block = new byte[8192];
      for (int count; (count = lines.read(block)) >= 0; ) {
        input.write(block, 0, count);
        input.flush();
      }
    }
  }

  /** Ends the process and its children, which hold the pipes too. Its last words are still read. */
  private static void terminate(Process process) {
    if (process.isAlive()) {
      try {
        var children = process.descendants().toList();
        process.toHandle().destroy();
        children.forEach(ProcessHandle::destroy);
      } catch (UnsupportedOperationException noHandle) {
        process.destroy();
      }
    }
  }
}
