package org.twinline.console.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinline.console.device.ConsoleDevice;

/** Sends keys and pastes to the program in the order in which the user gave them. */
final class ProgramInput {
  private final ConsoleDevice device;
  private final ViewOptions options;

  /** What was typed while a clipboard was being read, which in JavaFX runs an event loop. */
  private @Nullable List<byte[]> heldBack;

  ProgramInput(ConsoleDevice device, ViewOptions options) {
    this.device = device;
    this.options = options;
  }

  void send(byte[] bytes) {
    if (heldBack != null) {
      heldBack.add(bytes);
    } else if (options.get(ViewOption.EDITABLE)) {
      device.type(bytes);
    }
  }

  void paste(Supplier<String> clipboard) {
    List<byte[]> outer = heldBack;
    var later = new ArrayList<byte[]>();
    heldBack = later;
    try {
      String text = clipboard.get();
      if (!text.isEmpty()) {
        later.add(0, device.emulator().input().paste(text));
      }
    } finally {
      heldBack = outer;
      later.forEach(this::send);
    }
  }
}
