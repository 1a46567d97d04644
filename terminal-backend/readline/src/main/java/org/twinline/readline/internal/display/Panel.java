package org.twinline.readline.internal.display;

import java.util.List;

/** Rows under the line, such as a menu, that are made anew for each frame. */
public interface Panel {
  /** Returns up to {@code height} rows, which may have colours. Each is cut to {@code width}. */
  List<String> rows(int width, int height);
}
