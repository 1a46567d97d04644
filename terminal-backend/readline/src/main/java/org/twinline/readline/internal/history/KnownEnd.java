package org.twinline.readline.internal.history;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.history.file.Bytes;
import org.twinline.readline.internal.history.format.Dialect;

/**
 * A length at which a file ended with a whole entry. While the file only grows, an append need look
 * at nothing before that.
 *
 * @param sample the first and last bytes up to that length, which change if the file is rewritten
 */
record KnownEnd(long size, String sample, Dialect dialect) {
  /** A file this short is read whole for each append, since one more line can change its look. */
  private static final int SHORT_FILE_BYTES = 4096;

  private static final int SAMPLE_BYTES = 256;

  /** Returns null for a short file. */
  static @Nullable KnownEnd of(Bytes file, Dialect dialect) throws IOException {
    long size = file.size();
    return size <= SHORT_FILE_BYTES ? null : new KnownEnd(size, sample(file, size), dialect);
  }

  /** Returns null unless the file is still the same, with at most some whole entries added. */
  @Nullable Dialect dialectIfSound(Bytes file) throws IOException {
    boolean sound =
        file.size() >= size
            && sample(file, size).equals(sample)
            && dialect.endsCleanly(file.slice(size, file.size()));
    return sound ? dialect : null;
  }

  private static String sample(Bytes file, long size) throws IOException {
    return file.readRaw(0, SAMPLE_BYTES) + file.readRaw(size - SAMPLE_BYTES, SAMPLE_BYTES);
  }
}
