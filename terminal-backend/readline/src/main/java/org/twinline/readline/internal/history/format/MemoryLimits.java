package org.twinline.readline.internal.history.format;

import java.io.IOException;
import org.twinline.readline.history.History;
import org.twinline.readline.internal.history.file.Bytes;

/** How much of a history file may be in memory at once. */
public final class MemoryLimits {
  private MemoryLimits() {}

  /** Returns how many of a file's last bytes are loaded: a quarter of the heap at most. */
  public static int loadedBytes() {
    return (int) Math.min(History.MAX_FILE_BYTES, Runtime.getRuntime().maxMemory() / 4);
  }

  /** Returns the length of the longest entry that is loaded, since reading it makes copies. */
  static int entryBytes() {
    return (int) Math.min(History.MAX_FILE_BYTES, Runtime.getRuntime().maxMemory() / 8);
  }

  /** Returns the size of a file that is to be converted in memory, if that is possible. */
  static int checkConvertible(Bytes file) throws IOException {
    if (file.size() > entryBytes()) {
      throw new IOException(
          "it needs converting, and is larger than the limit of " + entryBytes() + " bytes");
    }
    return (int) file.size();
  }
}
