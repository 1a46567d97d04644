package org.twinline.tty.internal.child;

import java.io.IOException;
import java.io.InputStream;

/** A running child and its pty. Any thread may call any method, also after the child's exit. */
public interface PtyChild {
  /** Returns the system's number for the child. */
  long pid();

  /** Returns the screen's bytes, which end after the child has. */
  InputStream output();

  /** Sends keys, and blocks while the pty's queue is full. */
  void type(byte[] bytes, int offset, int length) throws IOException;

  /** Changes the pty's size. */
  void resize(WindowSize size);

  /** Asks the child to end, as closing its window does. Does not wait. */
  void hangUp();

  /** Ends the child by force. Does not wait. */
  void kill();

  /** Waits for the exit, and returns the status. It is called once, on a thread of its own. */
  int awaitExit();

  /** Drops the output that is unread, and frees the pty. Does not wait. */
  void close();
}
