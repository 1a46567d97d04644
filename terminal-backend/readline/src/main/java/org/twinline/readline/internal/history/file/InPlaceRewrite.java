package org.twinline.readline.internal.history.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * Replaces a file's content without replacing the file, so that its lock, owner and links stay.
 *
 * <p>The new content is first copied to the file's end, behind a marker line, and forced to the
 * disk. Only then is it written over the beginning, and the file cut short. So whenever the process
 * dies, the old content or the copy is whole, and the marker's checksum tells which. Lines that
 * others append meanwhile, or afterwards, come behind the copy and are kept.
 */
final class InPlaceRewrite {
  private static final String MARKER = "\n#twinline-rewrite ";
  private static final int LONGEST_MARKER = 80;

  private InPlaceRewrite() {}

  /**
   * Rewrites a file.
   *
   * @param knownSize how much of the file {@code content} stands for; the rest is kept after it
   */
  static void replace(FileChannel file, long knownSize, Bytes content) throws IOException {
    Bytes wanted = content;
    for (long known = knownSize; ; ) {
      long oldSize = file.size();
      if (oldSize < known) {
        throw new ShortenedException();
      }
      wanted = Bytes.join(wanted, ChannelBytes.of(file).slice(known, oldSize));
      long size = wanted.size();
      known = size == 0 ? oldSize : copyToEnd(file, oldSize, wanted);
      wanted = new ChannelBytes(file, known).slice(known - size, known);
      ChannelBytes.write(file, 0, wanted);
      file.force(false);
      // A program that takes no lock may have appended, and then the work is done again.
      if (file.size() == known) {
        file.truncate(size);
        return;
      }
    }
  }

  /** Returns where the copy ends. */
  private static long copyToEnd(FileChannel file, long oldSize, Bytes content) throws IOException {
    long size = content.size();
    // Content that is longer than the file must not overwrite its own copy.
    long at = Math.max(oldSize, size);
    String fields = oldSize + " " + at + " " + size + " " + checksum(content);
    Bytes marker = Bytes.ofRaw(MARKER + fields + "\n");
    long end = at + marker.size() + size;
    try {
      // The last byte comes first, so that whatever is appended from now on lies beyond the copy.
      ChannelBytes.write(file, end - 1, Bytes.ofRaw("\n"));
      ChannelBytes.write(file, at, Bytes.join(marker, content));
      file.force(false);
    } catch (IOException e) {
      if (file.isOpen() && file.size() <= end) {
        file.truncate(oldSize);
      }
      throw e;
    }
    return end;
  }

  /** Returns what a file holds once any rewrite that was cut off is finished or undone. */
  static Bytes recovered(Bytes file) throws IOException {
    Bytes before = Bytes.ofRaw("");
    long restStart = 0;
    for (long at = nextMarker(file, 0); at >= 0; at = nextMarker(file, at + 1)) {
      Matcher fields =
          Pattern.compile("(\\d{1,15}) " + at + " (\\d{1,15}) (\\d{1,10})\n")
              .matcher(file.readRaw(at + MARKER.length(), LONGEST_MARKER));
      if (!fields.lookingAt()) {
        continue;
      }
      long oldSize = Long.parseLong(fields.group(1));
      long start = at + MARKER.length() + fields.end();
      long end = Math.min(file.size(), start + Long.parseLong(fields.group(2)));
      if (checksum(file.slice(start, end)) == Long.parseLong(fields.group(3))) {
        before = file.slice(start, end);
        restStart = end;
      } else if (oldSize >= restStart && oldSize <= at) {
        before = Bytes.join(before, file.slice(restStart, oldSize));
        restStart = end;
      }
    }
    if (restStart == 0) {
      return file;
    }
    Bytes rest = file.slice(restStart, file.size());
    boolean lineIsOpen = before.size() > 0 && before.read(before.size() - 1, 1)[0] != '\n';
    return Bytes.join(before, Bytes.ofRaw(lineIsOpen && rest.size() > 0 ? "\n" : ""), rest);
  }

  private static long nextMarker(Bytes file, long from) throws IOException {
    for (long at = from; at < file.size(); at += Bytes.CHUNK) {
      int found = file.readRaw(at, Bytes.CHUNK + MARKER.length()).indexOf(MARKER);
      if (found >= 0) {
        return at + found;
      }
    }
    return -1;
  }

  private static long checksum(Bytes bytes) throws IOException {
    var checksum = new CRC32();
    for (long at = 0; at < bytes.size(); at += Bytes.CHUNK) {
      checksum.update(bytes.read(at, Bytes.CHUNK));
    }
    return checksum.getValue();
  }
}
