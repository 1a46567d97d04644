package org.twinline.console.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.TextOptions;

/** One widget's settings. The application changes them, and so do shortcuts and the menu. */
public final class ViewOptions {
  /** Hears of each change. */
  public interface Listener {
    void changed(ViewOption<?> option, Object before, Object now);
  }

  private final Map<ViewOption<?>, Object> values = new HashMap<>();
  private final List<Listener> listeners = new ArrayList<>();

  public <T> T get(ViewOption<T> option) {
    return option.orInitial(values.get(option));
  }

  public <T> void set(ViewOption<T> option, @Nullable T value) {
    T before = get(option);
    T now = option.valid(value);
    if (!now.equals(before)) {
      values.put(option, now);
      listeners.forEach(listener -> listener.changed(option, before, now));
    }
  }

  TextOptions text() {
    return new TextOptions(
        get(ViewOption.MINIMUM_CONTRAST),
        get(ViewOption.LIGATURES),
        get(ViewOption.REORDER_RIGHT_TO_LEFT));
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }
}
