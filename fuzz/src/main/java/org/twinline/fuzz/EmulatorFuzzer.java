package org.twinline.fuzz;

import java.util.ArrayList;
import java.util.List;
import org.twinline.emulator.Emulator;

/** No bytes and no resize make the emulator throw, and how they are split changes nothing. */
public final class EmulatorFuzzer {
  private EmulatorFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    if (data.length < 4) {
      return;
    }
    var whole = new Emulator(1 + (data[0] & 15), 1 + (data[1] & 7));
    var pieces = new Emulator(whole.columns(), whole.rows());
    for (int round = 0; round < 2; round++) {
      whole.write(data, 4, data.length - 4);
      for (int at = 4; at < data.length; at++) {
        pieces.write(data, at, 1);
      }
      if (!describe(whole).equals(describe(pieces))) {
        throw new AssertionError(describe(whole) + " whole, but split " + describe(pieces));
      }
      whole.resize(1 + (data[2] & 15), 1 + (data[3] & 7));
      pieces.resize(1 + (data[2] & 15), 1 + (data[3] & 7));
    }
  }

  private static List<String> describe(Emulator emulator) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < emulator.rows(); row++) {
      rows.add(emulator.rowText(row));
    }
    rows.add(emulator.cursorRow() + "," + emulator.cursorColumn());
    return rows;
  }
}
