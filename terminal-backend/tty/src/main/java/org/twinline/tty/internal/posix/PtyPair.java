package org.twinline.tty.internal.posix;

import java.io.IOException;
import org.jline.nativ.CLibrary;
import org.twinline.tty.internal.child.WindowSize;

/** The two ends of a pty: the terminal holds the master, and programs use the slave. */
record PtyPair(Descriptor master, Descriptor slave, String slaveName) {
  static PtyPair open(WindowSize size) throws IOException {
    Dialect dialect = Dialect.current();
    int[] master = new int[1];
    int[] slave = new int[1];
    if (CLibrary.openpty(master, slave, null, null, null) != 0) {
      throw new IOException("cannot open a pty: the system has none left, or no descriptor for it");
    }
    String name = CLibrary.ttyname(slave[0]);
    var pair =
        new PtyPair(Descriptor.own(dialect, master[0]), Descriptor.own(dialect, slave[0]), name);
    Termios modes = pair.slave.modes();
    if (name == null || modes == null) {
      pair.close();
      throw new IOException("cannot open a pty: its device file is missing");
    }
    pair.slave.setModes(modes.withUtf8());
    pair.slave.setSize(size);
    return pair;
  }

  void close() {
    slave.close();
    master.close();
  }
}
