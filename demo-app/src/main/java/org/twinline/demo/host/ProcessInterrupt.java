package org.twinline.demo.host;

/** Ctrl-C as a terminal would deliver it, for a program that has no JLine handler. */
final class ProcessInterrupt {
  private static final int STATUS = 128 + 2;

  private ProcessInterrupt() {}

  /** Runs the program's own handler of SIGINT if it has one, and otherwise ends the JVM. */
  static void raise() {
    try {
      // By name, because javac warns of any use of this class.
      Class<?> signal = Class.forName("sun.misc.Signal");
      signal
          .getMethod("raise", signal)
          .invoke(null, signal.getConstructor(String.class).newInstance("INT"));
    } catch (ReflectiveOperationException signalIsIgnoredOrUnknown) {
      System.exit(STATUS);
    }
  }
}
