package org.twinline.console.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Mark;
import org.twinline.console.device.Callbacks;
import org.twinline.console.paint.Colors;
import org.twinline.console.paint.Geometry;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Palette;

/** Decides which marks show in the gutter and on the scroll bar, and gives them their shapes. */
final class MarkLayout {
  static final int GUTTER_COLUMNS = 2;

  /** The scroll bar has room for this many ticks. */
  private static final int SLOTS = 256;

  private static final double TICK_HEIGHT = 3;
  private static final int BRIGHT_BLACK = 8;
  private static final int[] SQUARE = {0, 0, 10, 0, 10, 10, 0, 10};

  /** A mark that shows, as it was at one frame. */
  private record Shown(MarkList.Entry mark, int argb, @Nullable Runnable click) {}

  private final MarkList marks;
  private final LongConsumer scrollTo;
  private final Callbacks callbacks;
  private Map<Integer, Shown> byRow = Map.of();
  private Map<Integer, Shown> bySlot = Map.of();
  private int version;

  MarkLayout(MarkList marks, LongConsumer scrollTo, Callbacks callbacks) {
    this.marks = marks;
    this.scrollTo = scrollTo;
    this.callbacks = callbacks;
  }

  /** Places the marks for a frame, and returns a count that goes up when they look different. */
  int update(Frame frame) {
    var rows = new TreeMap<Integer, Shown>();
    var slots = new TreeMap<Integer, Shown>();
    int height = frame.lines().size();
    long lines = frame.screenLine() + height - frame.firstLine();
    for (MarkList.Entry mark : marks.live()) {
      long line = mark.line().orElse(Long.MIN_VALUE);
      if (!frame.alternateScreen()
          && line >= frame.firstLine()
          && line < frame.firstLine() + lines) {
        var shown = new Shown(mark, color(mark.kind(), frame.palette()), mark.onClick());
        slots.merge(
            (int) ((line - frame.firstLine() + 0.5) * SLOTS / lines), shown, MarkLayout::weightier);
        if (line >= frame.topLine() && line < frame.topLine() + height) {
          rows.merge((int) (line - frame.topLine()), shown, MarkLayout::weightier);
        }
      }
    }
    version += rows.equals(byRow) && slots.equals(bySlot) ? 0 : 1;
    byRow = rows;
    bySlot = slots;
    return version;
  }

  private static Shown weightier(Shown earlier, Shown later) {
    return earlier.mark().kind().compareTo(later.mark().kind()) > 0 ? earlier : later;
  }

  private static int color(Mark.Kind kind, Palette palette) {
    int index =
        switch (kind) {
          case PROMPT -> BRIGHT_BLACK;
          case ERROR -> 1;
          case SUCCESS -> 2;
          case WARNING -> 3;
          case INFO -> 4;
        };
    return Colors.OPAQUE | palette.color(index);
  }

  /** Returns an icon's corners in a square of ten by ten. */
  private static int[] corners(Mark.Kind kind) {
    return switch (kind) {
      case PROMPT -> new int[] {3, 2, 8, 5, 3, 8};
      case INFO -> new int[] {5, 0, 10, 5, 5, 10, 0, 5};
      case SUCCESS -> new int[] {0, 6, 2, 4, 4, 6, 8, 1, 10, 3, 4, 10};
      case WARNING -> new int[] {5, 0, 10, 10, 0, 10};
      case ERROR ->
          new int[] {2, 0, 5, 3, 8, 0, 10, 2, 7, 5, 10, 8, 8, 10, 5, 7, 2, 10, 0, 8, 3, 5, 0, 2};
    };
  }

  List<MarkShape> shapes(ViewLayout layout, Geometry grid, double scale) {
    var shapes = new ArrayList<MarkShape>();
    int gutter = GUTTER_COLUMNS * grid.cell().width();
    byRow.forEach(
        (row, shown) -> {
          Box area =
              new Box(grid.left() - gutter, grid.y(row), gutter, grid.cell().height())
                  .toWidget(scale, layout.picture().x(), layout.picture().y());
          double side = Math.min(area.width(), area.height()) * 0.625;
          var icon =
              new Box(
                  area.x() + (area.width() - side) / 4,
                  area.y() + (area.height() - side) / 2,
                  side,
                  side);
          Runnable click = shown.click();
          shapes.add(
              shape(
                  shown,
                  area,
                  icon,
                  corners(shown.mark().kind()),
                  click == null ? null : () -> callbacks.run(click)));
        });
    Box bar = layout.scrollBar();
    bySlot.forEach(
        (slot, shown) -> {
          // Half the bar's width, so that the thumb can be dragged among any number of ticks.
          double y = Math.floor(bar.y() + (bar.height() - TICK_HEIGHT) * slot / (SLOTS - 1));
          var tick = new Box(bar.x() + bar.width() / 2, y, bar.width() / 2, TICK_HEIGHT);
          var area = new Box(tick.x(), y - 1, tick.width(), TICK_HEIGHT + 2);
          shapes.add(
              shape(shown, area, tick, SQUARE, () -> shown.mark().line().ifPresent(scrollTo)));
        });
    return shapes;
  }

  private static MarkShape shape(
      Shown shown, Box area, Box icon, int[] corners, @Nullable Runnable click) {
    var outline = new ArrayList<Double>();
    for (int i = 0; i < corners.length; i += 2) {
      outline.add(icon.x() + icon.width() * corners[i] / 10);
      outline.add(icon.y() + icon.height() * corners[i + 1] / 10);
    }
    return new MarkShape(area, outline, shown.argb(), shown.mark().tooltip(), click);
  }
}
