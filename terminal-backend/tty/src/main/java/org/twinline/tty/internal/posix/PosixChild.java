package org.twinline.tty.internal.posix;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import org.twinline.tty.internal.child.Launch;
import org.twinline.tty.internal.child.PtyChild;
import org.twinline.tty.internal.child.WindowSize;

/** A child that leads a session on a Unix pty. */
public final class PosixChild implements PtyChild {
  private static final int P_PID = 1;
  private static final int WEXITED = 4;
  private static final int SIGINFO_BYTES = 256;

  private final int pid;
  private final PtyPair pty;
  private final PtyOutput output;
  private boolean reaped;

  private PosixChild(int pid, PtyPair pty) {
    this.pid = pid;
    this.pty = pty;
    this.output = new PtyOutput(pty.master());
  }

  /** Opens a pty and starts the child on it. */
  public static PtyChild start(Launch launch) throws IOException {
    PtyPair pty = PtyPair.open(launch.size());
    try {
      return new PosixChild(new Spawner(launch).spawn(pty.slaveName()), pty);
    } catch (IOException | RuntimeException | LinkageError problem) {
      pty.close();
      throw problem;
    }
  }

  @Override
  public long pid() {
    return pid;
  }

  @Override
  public InputStream output() {
    return output;
  }

  @Override
  public void type(byte[] bytes, int offset, int length) throws IOException {
    pty.master().write(bytes, offset, length);
  }

  @Override
  public void resize(WindowSize size) {
    pty.master().setSize(size);
  }

  @Override
  public void hangUp() {
    signal(LibC.SIGHUP);
    signal(LibC.SIGCONT);
  }

  @Override
  public void kill() {
    signal(LibC.SIGKILL);
  }

  private synchronized void signal(int number) {
    if (!reaped) {
      LibC.call("kill", -pid, number);
    }
  }

  /** Waits without reaping first, so that no signal can reach another owner of the same id. */
  @Override
  public int awaitExit() {
    int noWait = Platform.isMac() ? 0x20 : 0x1000000;
    LibC.call("waitid", P_PID, pid, new byte[SIGINFO_BYTES], WEXITED | noWait);
    int[] raw = new int[1];
    synchronized (this) {
      LibC.call("waitpid", pid, raw, 0);
      reaped = true;
    }
    output.childExited();
    // Held until now, so that the output goes on while the child has no descriptor for its tty.
    pty.slave().close();
    int signal = raw[0] & 0x7f;
    return signal == 0 ? (raw[0] >> 8) & 0xff : 128 + signal;
  }

  @Override
  public void close() {
    pty.close();
  }
}
