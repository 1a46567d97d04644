package org.twinline.demo.child;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.twinline.emulator.Permission;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.PtyProcess;

/** A command to run on a pty, and what its output may do. */
public record Child(List<String> command, TerminalSize size, Set<Permission> permissions) {
  /** Copies the collections. */
  public Child {
    command = List.copyOf(command);
    permissions = Set.copyOf(permissions);
  }

  /** Starts the command. */
  public PtyProcess start() throws IOException {
    return start(0, 0);
  }

  /** Starts the command in a window whose cells have this size in pixels. */
  public PtyProcess start(int cellWidth, int cellHeight) throws IOException {
    return PtyProcess.builder(command).size(size).cellSize(cellWidth, cellHeight).start();
  }
}
