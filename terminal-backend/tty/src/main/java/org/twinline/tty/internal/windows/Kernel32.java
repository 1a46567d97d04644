package org.twinline.tty.internal.windows;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** kernel32.dll, through JNA. JNA is slow to load, so only child processes use this class. */
final class Kernel32 {
  private static final int STD_INPUT_HANDLE = -10;
  private static final int STD_OUTPUT_HANDLE = -11;
  private static final int STD_ERROR_HANDLE = -12;
  private static final int FORMAT_MESSAGE_IGNORE_INSERTS = 0x200;
  private static final int FORMAT_MESSAGE_FROM_SYSTEM = 0x1000;
  private static final int MESSAGE_CHARS = 512;
  private static final NativeLibrary LIBRARY = NativeLibrary.getInstance("kernel32");

  private Kernel32() {}

  static boolean has(String name) {
    try {
      function(name);
      return true;
    } catch (UnsatisfiedLinkError missing) {
      return false;
    }
  }

  /** Calls a function, and returns its 32-bit result. */
  static int call(String name, @Nullable Object... arguments) {
    return function(name).invokeInt(arguments);
  }

  /** Calls a function that returns false when it fails. */
  static void require(String name, @Nullable Object... arguments) throws IOException {
    if (call(name, arguments) == 0) {
      throw new IOException(describe(Native.getLastError()));
    }
  }

  static boolean standardStreamsAreConsoles() {
    return IntStream.of(STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE)
        .mapToObj(which -> function("GetStdHandle").invokePointer(new Object[] {which}))
        .allMatch(handle -> call("GetConsoleMode", handle, new int[1]) != 0);
  }

  static void close(@Nullable Pointer handle) {
    if (handle != null) {
      call("CloseHandle", handle);
    }
  }

  /** Returns Windows's own words for an error number or an HRESULT. */
  static String describe(int error) {
    try (var text = new Memory(2L * MESSAGE_CHARS)) {
      int flags = FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS;
      return call("FormatMessageW", flags, null, error, 0, text, MESSAGE_CHARS, null) == 0
          ? "Windows error 0x" + Integer.toHexString(error)
          : text.getWideString(0).strip();
    }
  }

  private static Function function(String name) {
    // Only 32-bit Windows has a calling convention of its own.
    return LIBRARY.getFunction(
        name, Native.POINTER_SIZE == 4 ? Function.ALT_CONVENTION : Function.C_CONVENTION);
  }
}
