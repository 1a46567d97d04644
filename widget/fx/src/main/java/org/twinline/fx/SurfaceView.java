package org.twinline.fx;

import java.nio.IntBuffer;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Geometry;
import org.twinline.console.paint.Surface;

/** Shows a surface so that each of its pixels is one of the screen, at fractional scales too. */
final class SurfaceView extends ImageView {
  private @Nullable Surface surface;
  private @Nullable PixelBuffer<IntBuffer> buffer;

  SurfaceView() {
    setManaged(false);
    setSmooth(false);
    setPickOnBounds(true);
    // A screen reader gets the text from the control, and should not announce an image.
    setAccessibleRole(AccessibleRole.NODE);
  }

  /** Shows a new surface. It starts with the old picture, because painting comes a pulse later. */
  Surface resize(Geometry geometry, double scale) {
    var next = new Surface(geometry);
    if (surface != null) {
      next.copyFrom(surface);
    }
    surface = next;
    buffer =
        new PixelBuffer<>(
            next.width(),
            next.height(),
            IntBuffer.wrap(next.pixels()),
            PixelFormat.getIntArgbPreInstance());
    setImage(new WritableImage(buffer));
    setFitWidth(next.width() / scale);
    setFitHeight(next.height() / scale);
    return next;
  }

  void showChanges() {
    Surface.Area changes = surface == null ? null : surface.takeChanges();
    if (changes != null && buffer != null) {
      buffer.updateBuffer(
          same -> new Rectangle2D(changes.x(), changes.y(), changes.width(), changes.height()));
    }
  }
}
