package org.twinline.console.view;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Shortcuts;
import org.twinline.console.paint.TextOptions;
import org.twinline.emulator.CursorStyle;
import org.twinline.readline.terminal.TerminalSize;

/**
 * A setting that both widgets offer as a property: its name, its default, and what it makes of a
 * value that is null or out of range.
 */
public final class ViewOption<T> {
  private static final double MIN_ZOOM = 0.4;
  private static final double MAX_ZOOM = 6;

  /** The ratio between black and white. */
  private static final double MAX_CONTRAST = 21;

  public static final ViewOption<Integer> PREF_COLUMN_COUNT =
      count("prefColumnCount", TerminalSize.DEFAULT.columns());
  public static final ViewOption<Integer> PREF_ROW_COUNT =
      count("prefRowCount", TerminalSize.DEFAULT.rows());
  public static final ViewOption<Double> ZOOM = number("zoom", 1, MIN_ZOOM, MAX_ZOOM);
  public static final ViewOption<Boolean> EDITABLE = flag("editable", true);
  public static final ViewOption<Boolean> OPTION_AS_META = flag("optionAsMeta", false);
  public static final ViewOption<Boolean> VISUAL_BELL = flag("visualBell", true);
  public static final ViewOption<Boolean> SCROLL_LOCK = flag("scrollLock", false);
  public static final ViewOption<Double> MINIMUM_CONTRAST =
      number("minimumContrast", TextOptions.DEFAULT.minimumContrast(), 1, MAX_CONTRAST);
  public static final ViewOption<Boolean> LIGATURES =
      flag("ligatures", TextOptions.DEFAULT.ligatures());
  public static final ViewOption<Boolean> REORDER_RIGHT_TO_LEFT =
      flag("reorderRightToLeft", TextOptions.DEFAULT.rightToLeft());
  public static final ViewOption<Boolean> COMPLETION_POPUP = flag("completionPopup", false);
  public static final ViewOption<Shortcuts> SHORTCUTS =
      new ViewOption<>(
          "shortcuts", Shortcuts.class, Shortcuts.platformDefault(), Shortcuts.NONE, same -> same);
  public static final ViewOption<CursorStyle> CURSOR_STYLE =
      new ViewOption<>(
          "cursorStyle",
          CursorStyle.class,
          CursorStyle.BLINKING_BLOCK,
          CursorStyle.BLINKING_BLOCK,
          same -> same);

  private final String name;
  private final Class<T> type;
  private final T initial;
  private final T forNull;
  private final UnaryOperator<T> limit;

  private ViewOption(String name, Class<T> type, T initial, T forNull, UnaryOperator<T> limit) {
    this.name = name;
    this.type = type;
    this.initial = initial;
    this.forNull = forNull;
    this.limit = limit;
  }

  private static ViewOption<Boolean> flag(String name, boolean initial) {
    return new ViewOption<>(name, Boolean.class, initial, initial, same -> same);
  }

  private static ViewOption<Integer> count(String name, int initial) {
    return new ViewOption<>(name, Integer.class, initial, initial, value -> Math.max(1, value));
  }

  private static ViewOption<Double> number(String name, double initial, double min, double max) {
    return new ViewOption<>(
        name,
        Double.class,
        initial,
        initial,
        value -> value.isNaN() ? initial : Math.max(min, Math.min(max, value)));
  }

  /** Returns the name of the widgets' property. */
  public String name() {
    return name;
  }

  /** Returns the value that takes effect when this one is set. */
  public T valid(@Nullable T value) {
    return value == null ? forNull : limit.apply(value);
  }

  T orInitial(@Nullable Object stored) {
    return stored == null ? initial : type.cast(stored);
  }
}
