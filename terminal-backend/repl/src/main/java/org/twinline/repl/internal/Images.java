package org.twinline.repl.internal;

import java.awt.image.BufferedImage;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Picture;

/** Finds the pixels of a result that is an image, without loading a toolkit for any other. */
public final class Images {
  private Images() {}

  /**
   * Returns a picture of a {@code BufferedImage} or a JavaFX {@code Image}.
   *
   * @throws ReplException if it is too large to show
   */
  public static Optional<Picture> of(@Nullable Object value) {
    try {
      for (Class<?> type = value == null ? null : value.getClass();
          value != null && type != null;
          type = type.getSuperclass()) {
        if (type.getName().equals("java.awt.image.BufferedImage")) {
          return Optional.of(Picture.of((BufferedImage) value));
        } else if (type.getName().equals("javafx.scene.image.Image")) {
          return ofJavaFx(type, value);
        }
      }
      return Optional.empty();
    } catch (IllegalArgumentException | ReflectiveOperationException problem) {
      throw new ReplException("Cannot show the image: " + problem.getMessage());
    }
  }

  private static Optional<Picture> ofJavaFx(Class<?> type, Object image)
      throws ReflectiveOperationException {
    Method pixelReader = type.getMethod("getPixelReader");
    Object reader = pixelReader.invoke(image);
    if (reader == null) {
      // It is still loading, or failed to.
      return Optional.empty();
    }
    int width = ((Number) type.getMethod("getWidth").invoke(image)).intValue();
    int height = ((Number) type.getMethod("getHeight").invoke(image)).intValue();
    Method argb = pixelReader.getReturnType().getMethod("getArgb", int.class, int.class);
    var pixels = new int[width * height];
    for (int index = 0; index < pixels.length; index++) {
      pixels[index] = (Integer) argb.invoke(reader, index % width, index / width);
    }
    return Optional.of(Picture.of(width, height, pixels));
  }
}
