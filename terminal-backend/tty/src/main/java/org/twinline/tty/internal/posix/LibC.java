package org.twinline.tty.internal.posix;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import org.jspecify.annotations.Nullable;

/** The C library, through JNA. JNA is slow to load, so only child processes use this class. */
final class LibC {
  static final int SIGHUP = 1;
  static final int SIGKILL = 9;
  static final int SIGCONT = Platform.isLinux() ? 18 : 19;
  static final int ENOEXEC = 8;

  private static final int EINTR = 4;
  private static final NativeLibrary LIBRARY = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);

  private LibC() {}

  static boolean has(String name) {
    try {
      LIBRARY.getFunction(name);
      return true;
    } catch (UnsatisfiedLinkError missing) {
      return false;
    }
  }

  /** Calls a function that returns an int, and calls it again if a signal cut it short. */
  static int call(String name, @Nullable Object... arguments) {
    Function function = LIBRARY.getFunction(name);
    int result;
    do {
      result = function.invokeInt(arguments);
    } while (result == -1 && Native.getLastError() == EINTR);
    return result;
  }

  static String describe(int error) {
    return LIBRARY.getFunction("strerror").invokeString(new Object[] {error}, false);
  }
}
