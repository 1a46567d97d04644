package org.twinline.console.paint;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * Keeps the opening of fonts off the UI thread. The faces of the console's own font are loaded
 * ahead, and ASCII never waits for them. Of other text, the first of each range of Unicode in each
 * face is given to the typeface to load, one at a time.
 */
final class FontLoader {
  /** A drawing waits this long, so that no text is late for a font that was open already. */
  private static final long PATIENCE_NANOS = 2_000_000;

  /** Most scripts before the Chinese characters have a range of this many code points each. */
  private static final int SMALL_RANGE = 0x80;

  private static final int FIRST_LARGE_SCRIPT = 0x4000;
  private static final int LARGE_RANGE = 0x1000;

  private final Typeface typeface;
  private final Executor background;
  private final Set<List<Object>> asked = new HashSet<>();
  private CountDownLatch loading = new CountDownLatch(0);
  private long nanosLeft;
  private boolean started;

  FontLoader(Typeface typeface, Executor background) {
    this.typeface = typeface;
    this.background = background;
  }

  void startDrawing() {
    nanosLeft = PATIENCE_NANOS;
    if (!started) {
      started = true;
      load("M", Face.values());
    }
  }

  /**
   * Returns whether the typeface may be used for a text. If not, a later drawing must ask again.
   */
  boolean isReady(String text, Face face) {
    int first = text.codePointAt(0);
    boolean shaped = Character.charCount(first) < text.length();
    if (first < 0x80 && !shaped) {
      return true;
    }
    if (!awaitLoading()) {
      return false;
    }
    int range = first - first % (first < FIRST_LARGE_SCRIPT ? SMALL_RANGE : LARGE_RANGE);
    if (asked.add(List.of(range, face, shaped))) {
      load(text, face);
    }
    return awaitLoading();
  }

  private void load(String text, Face... faces) {
    var done = new CountDownLatch(1);
    loading = done;
    background.execute(
        () -> {
          try {
            for (Face face : faces) {
              typeface.load(text, face);
            }
          } finally {
            done.countDown();
          }
        });
  }

  private boolean awaitLoading() {
    long start = System.nanoTime();
    try {
      return loading.getCount() == 0 || loading.await(nanosLeft, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      nanosLeft -= System.nanoTime() - start;
    }
  }
}
