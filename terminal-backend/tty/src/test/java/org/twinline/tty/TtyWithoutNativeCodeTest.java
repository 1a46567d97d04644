package org.twinline.tty;

import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Everything holds too where the native library has no folder, and {@code stty} stands in. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a Unix pty")
class TtyWithoutNativeCodeTest extends TtyTest {
  @Override
  String flags() {
    return "-Djline.tmpdir=/no/such/folder";
  }
}
