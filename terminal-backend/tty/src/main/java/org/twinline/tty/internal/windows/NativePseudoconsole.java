package org.twinline.tty.internal.windows;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.util.List;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.child.Launch;

/** ConPTY itself. Each handle is closed by the last call that uses it. */
final class NativePseudoconsole implements Pseudoconsole {
  private static final int INFINITE = -1;
  private static final int KILLED_STATUS = 1;

  private final Pointer console;
  private final Pointer keyboard;
  private final Pointer screen;
  private final ProcessStarter.Started process;
  private final Object typing = new Object();
  private boolean keyboardClosed;
  private boolean exited;

  private NativePseudoconsole(
      Pointer console, Pointer keyboard, Pointer screen, ProcessStarter.Started process) {
    this.console = console;
    this.keyboard = keyboard;
    this.screen = screen;
    this.process = process;
  }

  static Pseudoconsole start(Launch launch) throws IOException {
    if (!Kernel32.has("CreatePseudoConsole")) {
      throw new IOException("children on a pty need Windows 10, version 1809");
    }
    var starter = new ProcessStarter(launch);
    var keyboard = new PointerByReference();
    var screen = new PointerByReference();
    Pointer console = null;
    try {
      console = create(launch.size().cells(), keyboard, screen);
      return new NativePseudoconsole(
          console, keyboard.getValue(), screen.getValue(), starter.start(console));
    } catch (IOException problem) {
      // With the pipes closed first, the console cannot wait for a reader.
      Kernel32.close(keyboard.getValue());
      Kernel32.close(screen.getValue());
      if (console != null) {
        Kernel32.call("ClosePseudoConsole", console);
      }
      throw problem;
    }
  }

  private static Pointer create(
      TerminalSize size, PointerByReference keyboard, PointerByReference screen)
      throws IOException {
    var input = new PointerByReference();
    var output = new PointerByReference();
    try {
      Kernel32.require("CreatePipe", input, keyboard, null, 0);
      Kernel32.require("CreatePipe", screen, output, null, 0);
      var console = new PointerByReference();
      int result =
          Kernel32.call(
              "CreatePseudoConsole", coord(size), input.getValue(), output.getValue(), 0, console);
      if (result < 0) {
        throw new IOException("cannot open a pseudoconsole: " + Kernel32.describe(result));
      }
      return console.getValue();
    } finally {
      // The console has its own copies. Ours would keep the pipes from ending.
      Kernel32.close(input.getValue());
      Kernel32.close(output.getValue());
    }
  }

  /** A COORD is two shorts, and is passed as one number. */
  private static int coord(TerminalSize size) {
    return (Math.min(size.rows(), Short.MAX_VALUE) << 16)
        | Math.min(size.columns(), Short.MAX_VALUE);
  }

  @Override
  public long pid() {
    return process.pid();
  }

  @Override
  public int read(byte[] bytes) {
    int[] count = new int[1];
    if (Kernel32.call("ReadFile", screen, bytes, bytes.length, count, null) != 0) {
      return count[0];
    }
    Kernel32.close(screen);
    return -1;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    synchronized (typing) {
      if (keyboardClosed) {
        throw new IOException("the terminal is closed");
      }
      Kernel32.require("WriteFile", keyboard, bytes, bytes.length, new int[1], null);
    }
  }

  @Override
  public void resize(TerminalSize size) {
    Kernel32.call("ResizePseudoConsole", console, coord(size));
  }

  @Override
  public void close() {
    Kernel32.call("ClosePseudoConsole", console);
    // A write that was blocked has failed by now, for its reader is gone.
    synchronized (typing) {
      keyboardClosed = true;
      Kernel32.close(keyboard);
    }
  }

  @Override
  public synchronized void terminate() {
    if (!exited) {
      List<ProcessHandle> descendants =
          ProcessHandle.of(pid()).stream().flatMap(ProcessHandle::descendants).toList();
      Kernel32.call("TerminateProcess", process.handle(), KILLED_STATUS);
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Override
  public int awaitExit() {
    Kernel32.call("WaitForSingleObject", process.handle(), INFINITE);
    int[] status = new int[1];
    synchronized (this) {
      exited = true;
      Kernel32.call("GetExitCodeProcess", process.handle(), status);
      Kernel32.close(process.handle());
    }
    return status[0];
  }
}
