package org.twinline.readline.internal.history.format;

import java.io.IOException;
import org.twinline.readline.history.HistoryFormat;
import org.twinline.readline.internal.history.file.Bytes;

/** How one file stores its entries: the format, and the choices that the format leaves open. */
public final class Dialect {
  private final HistoryFormat format;
  private final Codec codec;
  private final boolean timed;
  private final boolean crlf;

  Dialect(HistoryFormat format, boolean timed, boolean looseTimes, boolean crlf) {
    this.format = format;
    this.timed = timed;
    this.crlf = crlf;
    if (format == HistoryFormat.JLINE) {
      codec = new JlineCodec();
    } else if (format == HistoryFormat.LIBEDIT) {
      codec = new LibeditCodec();
    } else if (format == HistoryFormat.ZSH) {
      codec = new ZshCodec();
    } else if (format == HistoryFormat.PYTHON) {
      codec = new PythonCodec();
    } else {
      codec = new BashCodec(format == HistoryFormat.BASH_JOINED && timed, looseTimes);
    }
  }

  public HistoryFormat format() {
    return format;
  }

  Codec codec() {
    return codec;
  }

  /** Returns whether the file's entries have times, so that new ones must too. */
  boolean isTimed() {
    return timed;
  }

  String lineEnd() {
    return crlf ? "\r\n" : "\n";
  }

  /** Returns the nearest to an entry that this file can hold. */
  public StoredEntry storable(String text, long time) {
    return new StoredEntry(codec.storable(RawText.encode(text)), time);
  }

  /** Returns an entry's lines, with its time if that is asked for or the file has times. */
  public Bytes write(StoredEntry entry, boolean withTime) {
    return Bytes.ofRaw(codec.write(entry, timed || withTime).replace("\n", lineEnd()));
  }

  /** Returns whether a piece of the file that begins with an entry also ends with a whole one. */
  public boolean endsCleanly(Bytes piece) throws IOException {
    var lines = new Lines(piece, 0);
    while (lines.hasNext()) {
      codec.read(lines);
    }
    return lines.wasTerminated() && !lines.isUnfinished();
  }
}
