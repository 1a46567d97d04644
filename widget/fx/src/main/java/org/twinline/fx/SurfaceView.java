package org.twinline.fx;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Geometry;
import org.twinline.console.paint.Surface;

/**
 * Shows a surface so that each of its pixels is one of the screen, at fractional scales too.
 *
 * <p>The GPU pipelines split an image that is larger than a texture, and cannot update a part of
 * such an image. So a large surface is shown as several images, each with a copy of its pixels.
 */
final class SurfaceView extends Group {
  /** Prism's default for {@code prism.maxTextureSize}. */
  private static final int MAX_TEXTURE = 4096;

  private record Tile(Surface.Area area, PixelBuffer<IntBuffer> buffer) {}

  private final List<Tile> tiles = new ArrayList<>();
  private @Nullable Surface surface;

  SurfaceView() {
    setManaged(false);
    setPickOnBounds(true);
  }

  /** Shows a new surface. It starts with the old picture, because painting comes a pulse later. */
  Surface resize(Geometry geometry, double scale) {
    var next = new Surface(geometry);
    if (surface != null) {
      next.copyFrom(surface);
    }
    surface = next;
    tiles.clear();
    getChildren().clear();
    for (int y = 0; y < next.height(); y += MAX_TEXTURE) {
      for (int x = 0; x < next.width(); x += MAX_TEXTURE) {
        addTile(
            next,
            new Surface.Area(
                x,
                y,
                Math.min(MAX_TEXTURE, next.width() - x),
                Math.min(MAX_TEXTURE, next.height() - y)),
            scale);
      }
    }
    return next;
  }

  private void addTile(Surface whole, Surface.Area area, double scale) {
    boolean only = area.width() == whole.width() && area.height() == whole.height();
    IntBuffer pixels =
        only ? IntBuffer.wrap(whole.pixels()) : IntBuffer.allocate(area.width() * area.height());
    var tile =
        new Tile(
            area,
            new PixelBuffer<>(
                area.width(), area.height(), pixels, PixelFormat.getIntArgbPreInstance()));
    if (!only) {
      copy(whole, area, tile);
    }
    tiles.add(tile);
    var image = new ImageView(new WritableImage(tile.buffer()));
    image.setSmooth(false);
    image.setMouseTransparent(true);
    // A screen reader gets the text from the control, and should not announce an image.
    image.setAccessibleRole(AccessibleRole.NODE);
    image.setX(area.x() / scale);
    image.setY(area.y() / scale);
    image.setFitWidth(area.width() / scale);
    image.setFitHeight(area.height() / scale);
    getChildren().add(image);
  }

  void showChanges() {
    Surface shown = surface;
    Surface.Area changes = shown == null ? null : shown.takeChanges();
    if (shown != null && changes != null) {
      tiles.forEach(tile -> update(shown, changes, tile));
    }
  }

  private void update(Surface whole, Surface.Area changes, Tile tile) {
    Surface.Area area = tile.area();
    int left = Math.max(changes.x(), area.x());
    int top = Math.max(changes.y(), area.y());
    int width = Math.min(changes.x() + changes.width(), area.x() + area.width()) - left;
    int height = Math.min(changes.y() + changes.height(), area.y() + area.height()) - top;
    if (width > 0 && height > 0) {
      if (tiles.size() > 1) {
        copy(whole, new Surface.Area(left, top, width, height), tile);
      }
      tile.buffer()
          .updateBuffer(same -> new Rectangle2D(left - area.x(), top - area.y(), width, height));
    }
  }

  private static void copy(Surface whole, Surface.Area part, Tile tile) {
    Surface.Area area = tile.area();
    for (int y = part.y(); y < part.y() + part.height(); y++) {
      int to = (y - area.y()) * area.width() + part.x() - area.x();
      tile.buffer().getBuffer().put(to, whole.pixels(), y * whole.width() + part.x(), part.width());
    }
  }
}
