package org.twinline.swing;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/**
 * Every installed font, for text that neither the console's font nor Java's fallback has. Opening
 * them all is slow, so it starts on another thread when this class is first used.
 */
final class InstalledFonts {
  private static final CompletableFuture<List<Font>> ALL =
      CompletableFuture.supplyAsync(
          InstalledFonts::load,
          task -> {
            var thread = new Thread(task, "twinline-fonts");
            thread.setDaemon(true);
            thread.start();
          });

  private InstalledFonts() {}

  static boolean areReady() {
    return ALL.isDone();
  }

  /** Returns the fonts, the most suitable first, or none until they are ready. */
  static List<Font> all() {
    return ALL.isCompletedExceptionally() ? List.of() : ALL.getNow(List.of());
  }

  private static List<Font> load() {
    return Stream.of(
            GraphicsEnvironment.getLocalGraphicsEnvironment()
                .getAvailableFontFamilyNames(Locale.ROOT))
        .sorted(Comparator.comparingInt(InstalledFonts::rank))
        .map(family -> new Font(family, Font.PLAIN, 1))
        // Asking for any character opens the file, which is the slow part.
        .filter(font -> font.canDisplay(' ') || font.getNumGlyphs() > 0)
        .toList();
  }

  /** Sans-serif fonts suit a console best. Unifont has every character, and shapes none. */
  private static int rank(String family) {
    return family.contains("Unifont")
        ? 2
        : family.contains("Sans") || family.endsWith(" UI") ? 0 : 1;
  }
}
