package org.twinline.console.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.console.ConsoleAction;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.keys.Held;
import org.twinline.console.paint.Geometry;
import org.twinline.emulator.MouseInput;
import org.twinline.emulator.MouseInput.Action;
import org.twinline.emulator.MouseInput.Button;

/**
 * What the mouse does: it selects, scrolls, follows links and moves point, or belongs to a program
 * that has asked for it. Points are in device pixels.
 */
public final class Mouse {
  /** How many lines one notch of a wheel scrolls. */
  public static final int LINES_PER_NOTCH = 3;

  private static final long AUTOSCROLL_NANOS = 40_000_000;

  private enum Gesture {
    NONE,
    CLICKING,
    SELECTING,
    REPORTING
  }

  private final Presenter presenter;
  private final ConsoleDevice device;
  private final Viewport viewport;
  private final Selection selection;
  private final Actions actions;
  private Gesture gesture = Gesture.NONE;
  private Button heldButton = Button.NONE;
  private boolean menuAllowed = true;
  private boolean inside;
  private boolean shift;
  private int row;
  private double column;
  private Position pressedAt = new Position(0, 0);
  private @Nullable MouseInput lastReport;
  private double wheelRest;
  private long lastAutoscroll = System.nanoTime();

  Mouse(
      Presenter presenter,
      ConsoleDevice device,
      Viewport viewport,
      Selection selection,
      Actions actions) {
    this.actions = actions;
    this.presenter = presenter;
    this.device = device;
    this.viewport = viewport;
    this.selection = selection;
  }

  /** Takes a press, with the number of clicks in a row that it makes. */
  public void pressed(double x, double y, Button button, int clicks, Held held) {
    point(x, y, held);
    menuAllowed = !programHasMouse();
    if (programHasMouse()) {
      gesture = Gesture.REPORTING;
      heldButton = button;
      report(Action.PRESS, button, held);
    } else if (button == Button.MIDDLE) {
      actions.pastePrimarySelection();
    } else if (button == Button.LEFT) {
      beginSelection(clicks, held);
    }
  }

  private void beginSelection(int clicks, Held held) {
    pressedAt = cell();
    gesture = Gesture.SELECTING;
    if (clicks > 1) {
      selection.start(
          clicks == 2 ? Selection.Unit.WORD : Selection.Unit.LINE, line(), cellColumn());
    } else if (held.shift() && selection.span() != null && !tracked()) {
      selection.extend(line(), cellColumn());
    } else {
      gesture = Gesture.CLICKING;
      selection.start(
          held.alt() ? Selection.Unit.BLOCK : Selection.Unit.CHARACTER, line(), cellColumn());
    }
  }

  /** Takes a motion, with or without a button down. */
  public void moved(double x, double y, Held held) {
    point(x, y, held);
    if (gesture == Gesture.CLICKING && (!cell().equals(pressedAt) || rowsOutside() != 0)) {
      gesture = Gesture.SELECTING;
    }
    if (gesture == Gesture.SELECTING) {
      extendSelection();
    } else if (gesture == Gesture.REPORTING || (gesture == Gesture.NONE && programHasMouse())) {
      report(Action.MOVE, heldButton, held);
    }
  }

  /** Takes a release. */
  public void released(double x, double y, Button button, Held held) {
    point(x, y, held);
    Gesture ended = gesture;
    if (ended == Gesture.REPORTING) {
      report(Action.RELEASE, button, held);
      if (button != heldButton) {
        return;
      }
    } else if (button != Button.LEFT) {
      return;
    }
    gesture = Gesture.NONE;
    heldButton = Button.NONE;
    if (ended == Gesture.SELECTING) {
      actions.offerPrimarySelection();
      selectInLine();
    } else if (ended == Gesture.CLICKING) {
      click();
    }
  }

  /** Returns whether a button is held. */
  boolean isPressed() {
    return gesture != Gesture.NONE;
  }

  private void click() {
    Link link = hovered(presenter.links());
    if (link != null) {
      link.open().run();
    } else if (!presenter.isReadOnly()) {
      device
          .editor()
          .pointMover()
          .ifPresent(mover -> mover.moveBy(rowsFromCursor(cell()), columnsFromCursor(cell())));
    }
  }

  /**
   * Offers the selection to the editor, which takes it if desktop keys are on and it lies in the
   * line.
   */
  private void selectInLine() {
    Span span = selection.span();
    if (span != null && !span.block() && !presenter.isReadOnly()) {
      boolean backwards = cell().isBefore(pressedAt);
      Position anchor = backwards ? span.end() : span.start();
      Position point = backwards ? span.start() : span.end();
      device
          .editor()
          .pointMover()
          .ifPresent(
              mover ->
                  mover.select(
                      rowsFromCursor(anchor),
                      columnsFromCursor(anchor),
                      rowsFromCursor(point),
                      columnsFromCursor(point)));
    }
  }

  private int rowsFromCursor(Position cell) {
    return (int) (cell.line() - presenter.cells().cursor().line());
  }

  private int columnsFromCursor(Position cell) {
    return Math.min(cell.column(), viewport.frame().columns())
        - presenter.cells().cursor().column();
  }

  /** Notes that the pointer has left the widget. */
  public void exited() {
    inside = false;
    presenter.invalidate();
  }

  /** Takes a turn of the wheel or a swipe, in lines and their fractions; positive goes down. */
  public void scrolled(double x, double y, double lines, Held held) {
    point(x, y, held);
    boolean zooms = (held.control() || held.command()) && !programHasMouse();
    int step = zooms || programHasMouse() ? LINES_PER_NOTCH : 1;
    wheelRest = (wheelRest * lines < 0 ? 0 : wheelRest) + lines;
    int steps = (int) (wheelRest / step);
    wheelRest -= (double) steps * step;
    boolean toProgram =
        programHasMouse()
            || (viewport.frame().alternateScreen() && !shift && !presenter.isReadOnly());
    for (int i = 0; i < Math.abs(steps); i++) {
      if (zooms) {
        presenter.perform(steps < 0 ? ConsoleAction.ZOOM_IN : ConsoleAction.ZOOM_OUT);
      } else if (toProgram) {
        report(Action.PRESS, steps < 0 ? Button.WHEEL_UP : Button.WHEEL_DOWN, held);
      } else {
        viewport.scrollBy(Integer.signum(steps));
      }
    }
  }

  /** Returns whether the last press may open the context menu, or went to the program. */
  public boolean allowsMenu() {
    return menuAllowed;
  }

  /** Scrolls while a drag is past the top or the bottom, and returns whether it is. */
  boolean autoscroll(long now) {
    if (gesture != Gesture.SELECTING || rowsOutside() == 0) {
      return false;
    }
    if (now - lastAutoscroll >= AUTOSCROLL_NANOS) {
      lastAutoscroll = now;
      viewport.scrollBy(rowsOutside());
      extendSelection();
    }
    return true;
  }

  /** Ends a drag whose release will not come. */
  void cancel() {
    gesture = Gesture.NONE;
    heldButton = Button.NONE;
  }

  private void extendSelection() {
    long beyond = viewport.wantedTop() + row;
    if (beyond < viewport.frame().firstLine()) {
      selection.extend(viewport.frame().firstLine(), 0);
    } else {
      selection.extend(viewport.wantedTop() + screenRow(), cellColumn());
    }
  }

  @Nullable Link hovered(List<Link> links) {
    if (!inside || gesture == Gesture.SELECTING || links.isEmpty() || programHasMouse()) {
      return null;
    }
    Position cell = cell();
    return links.stream().filter(link -> link.span().contains(cell)).findFirst().orElse(null);
  }

  boolean programHasMouse() {
    return !shift && tracked();
  }

  private boolean tracked() {
    return !presenter.isReadOnly() && device.emulator().input().tracksMouse();
  }

  private void point(double x, double y, Held held) {
    Geometry geometry = presenter.geometry();
    row = geometry.rowAt(y);
    column = Math.max(0, Math.min(geometry.columnAt(x), viewport.frame().columns() - 0.01));
    inside = rowsOutside() == 0;
    shift = held.shift();
    presenter.invalidate();
  }

  private int screenRow() {
    return Math.max(0, Math.min(row, viewport.rows() - 1));
  }

  private int rowsOutside() {
    return row - screenRow();
  }

  private long line() {
    return viewport.frame().topLine() + screenRow();
  }

  private double cellColumn() {
    return presenter.cells().logicalColumn(screenRow(), column);
  }

  private Position cell() {
    return new Position(line(), (int) cellColumn());
  }

  private void report(Action action, Button button, Held held) {
    int onScreen = (int) Math.max(0, line() - viewport.frame().screenLine());
    var event = new MouseInput(action, button, cell().column(), onScreen, KeyBytes.modifiers(held));
    boolean sameCell =
        lastReport != null
            && lastReport.row() == event.row()
            && lastReport.column() == event.column();
    lastReport = event;
    if (action != Action.MOVE || !sameCell) {
      device.report(device.emulator().input().mouse(event));
    }
  }
}
