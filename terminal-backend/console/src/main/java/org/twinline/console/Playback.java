package org.twinline.console;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.twinline.console.device.BackgroundAttachment;
import org.twinline.console.device.ConsoleDevice;

/** Feeds a recording to a console, each event at its time. */
final class Playback {
  private Playback() {}

  static Attachment start(ConsoleDevice device, Asciicast recording, double speed) {
    if (Double.isNaN(speed) || speed <= 0) {
      throw new IllegalArgumentException("The speed of a playback must be above 0, not " + speed);
    }
    device.resize(recording.size());
    return new BackgroundAttachment(device, "playback", device.emulator()::endOfOutput)
        .start(() -> play(device, recording, speed));
  }

  private static void play(ConsoleDevice device, Asciicast recording, double speed)
      throws InterruptedException {
    long start = System.nanoTime();
    device.emulator().reset();
    for (Asciicast.Event event : recording.events()) {
      TimeUnit.NANOSECONDS.sleep((long) (event.nanos() / speed) - (System.nanoTime() - start));
      if (Thread.interrupted()) {
        throw new InterruptedException();
      } else if (event.size() != null) {
        device.resize(event.size());
      } else {
        device.playBack(event.output().getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}
