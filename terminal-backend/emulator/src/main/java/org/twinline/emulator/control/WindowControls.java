package org.twinline.emulator.control;

import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Permission;
import org.twinline.emulator.grid.Screen;
import org.twinline.emulator.parser.Sequence;

/**
 * XTWINOPS, on a model of the window. The application is told of each change, and the reports give
 * what was last asked for.
 */
public final class WindowControls {
  /** The output cannot ask for more columns or rows than this. */
  static final int MAX_REQUESTED_SIZE = 1000;

  private static final int FIRST_LINE_COUNT = 24;

  private record Size(int width, int height) {}

  private final HostConnection host;
  private final PageParts page;
  private final Screen screen;
  private final Titles titles;
  private Size cell = new Size(8, 16);
  private Size display = new Size(1920, 1080);
  private @Nullable Size unmaximized;
  private boolean cellIsKnown;
  private boolean iconified;
  private int x;
  private int y;

  WindowControls(HostConnection host, PageParts page, Titles titles) {
    this.host = host;
    this.page = page;
    this.titles = titles;
    screen = page.screen();
  }

  public void setCellSize(int width, int height) {
    if (!cellIsKnown) {
      cellIsKnown = true;
      screen.pictures().correctCellSize(cell.width(), cell.height(), width, height);
    }
    cell = new Size(width, height);
  }

  public int cellWidth() {
    return cell.width();
  }

  public int cellHeight() {
    return cell.height();
  }

  public void setDisplaySize(int width, int height) {
    display = new Size(width, height);
  }

  void requestSize(int wantedColumns, int wantedRows) {
    int columns =
        Math.max(2, Math.min(wantedColumns, Math.max(MAX_REQUESTED_SIZE, screen.columns())));
    int rows = Math.max(1, Math.min(wantedRows, Math.max(MAX_REQUESTED_SIZE, screen.rows())));
    if (host.allows(Permission.CONTROL_WINDOW)
        && (columns != screen.columns() || rows != screen.rows())) {
      page.resize(columns, rows, Integer.MAX_VALUE);
      host.post(listener -> listener.resized(columns, rows));
    }
  }

  void operate(Sequence sequence) {
    int operation = sequence.get(0);
    if (operation == 20 || operation == 21) {
      titles.report(operation == 20);
    } else if (operation == 22) {
      titles.push();
    } else if (operation == 23) {
      titles.pop(sequence.get(1));
    } else if (operation >= FIRST_LINE_COUNT) {
      requestSize(screen.columns(), operation);
    } else if (operation == 14 || operation == 16 || operation == 18) {
      // Programs size pictures by these. They tell nothing about the desktop.
      report(operation);
    } else if (host.allows(Permission.CONTROL_WINDOW)) {
      change(operation, sequence);
      report(operation);
    }
  }

  private void change(int operation, Sequence sequence) {
    switch (operation) {
      case 1, 2 -> {
        iconified = operation == 2;
        host.post(listener -> listener.iconifyRequested(operation == 2));
      }
      case 3 -> move(sequence.get(1), sequence.get(2));
      case 4 -> resize(sequence, cell);
      case 8 -> resize(sequence, new Size(1, 1));
      case 9 -> maximize(sequence.get(1));
      case 10 -> maximize(sequence.get(1) == 2 ? (unmaximized == null ? 1 : 0) : sequence.get(1));
      default -> {}
    }
  }

  private void report(int operation) {
    switch (operation) {
      case 11 -> host.replyCsi(iconified ? "2t" : "1t");
      case 13 -> report(3, x, y);
      case 14 -> report(4, screen.rows() * cell.height(), screen.columns() * cell.width());
      case 15 -> report(5, display.height(), display.width());
      case 16 -> report(6, cell.height(), cell.width());
      case 18 -> report(8, screen.rows(), screen.columns());
      case 19 -> report(9, largest().height(), largest().width());
      default -> {}
    }
  }

  private void report(int kind, int first, int second) {
    host.replyCsi(kind + ";" + first + ";" + second + "t");
  }

  private void move(int newX, int newY) {
    x = newX;
    y = newY;
    host.post(listener -> listener.moveRequested((short) newX, (short) newY));
  }

  /** An omitted size stays as it is, and 0 is the display's. */
  private void resize(Sequence sequence, Size unit) {
    int height = sequence.get(1, screen.rows() * unit.height());
    int width = sequence.get(2, screen.columns() * unit.width());
    requestSize(
        width == 0 ? largest().width() : width / unit.width(),
        height == 0 ? largest().height() : height / unit.height());
  }

  /** Restores with 0; or maximises both ways, vertically or horizontally with 1, 2 or 3. */
  private void maximize(int how) {
    Size before = unmaximized == null ? new Size(screen.columns(), screen.rows()) : unmaximized;
    if (how == 0) {
      unmaximized = null;
      requestSize(before.width(), before.height());
    } else if (how <= 3) {
      unmaximized = before;
      requestSize(
          how == 2 ? screen.columns() : largest().width(),
          how == 3 ? screen.rows() : largest().height());
    }
  }

  private Size largest() {
    return new Size(display.width() / cell.width(), display.height() / cell.height());
  }
}
