package org.twinline.tty.internal.driver;

import java.io.File;
import java.io.IOException;
import org.jline.nativ.JLineNativeLoader;
import org.jline.nativ.OSInfo;

/** Loads {@code jline-native}'s library, and keeps its loader from printing a warning. */
public final class NativeLibrary {
  /** More than the library takes on any system. */
  private static final long SPACE_NEEDED = 256 << 10;

  private NativeLibrary() {}

  /** Loads the library, or says why it cannot. */
  public static void load() throws IOException {
    try {
      var folder =
          new File(System.getProperty("jline.tmpdir", System.getProperty("java.io.tmpdir", "")));
      if (!canUnpackInto(folder) && !isAtHand()) {
        throw new IOException(
            "cannot unpack native code into " + folder + "; name another with -Djline.tmpdir");
      }
      JLineNativeLoader.initialize();
    } catch (RuntimeException | LinkageError problem) {
      throw new IOException("cannot load native code: " + problem.getMessage(), problem);
    }
  }

  private static boolean canUnpackInto(File folder) {
    return folder.isDirectory() && folder.canWrite() && folder.getUsableSpace() >= SPACE_NEEDED;
  }

  /** Returns whether the library is loaded, or lies where the loader looks before it unpacks. */
  private static boolean isAtHand() {
    if (JLineNativeLoader.getNativeLibraryPath() != null) {
      return true;
    }
    String folder = System.getProperty("library.jline.path");
    String name =
        System.getProperty("library.jline.name", System.mapLibraryName("jlinenative"))
            .replace(".dylib", ".jnilib");
    return folder != null
        && (new File(folder, name).isFile()
            || new File(folder + "/" + OSInfo.getNativeLibFolderPathForCurrentOS(), name).isFile());
  }
}
