package org.twinline.console.paint;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinline.console.device.Background;
import org.twinline.console.font.EmojiFont;
import org.twinline.console.font.SystemEmojiFont;
import org.twinline.console.paint.Drawing.Row;
import org.twinline.console.paint.TextRuns.Kind;
import org.twinline.console.paint.TextRuns.Run;
import org.twinline.console.raster.Sprite;

/**
 * The stencils of one typeface, each drawn once. Drawing may mean a round trip to the toolkit's
 * renderer, so those that a drawing asks for are drawn together when the first is needed.
 */
public final class Glyphs {
  /** When stencils take this much more than one drawing can need, they are all forgotten. */
  private static final int SPARE_BYTES = 8 << 20;

  /** What a stencil takes besides its ink, roughly. */
  private static final int OVERHEAD_BYTES = 200;

  /**
   * How long a drawing may spend on new glyphs beyond ASCII. A first screen of Chinese would hold
   * the UI thread up, so it fills in over several drawings.
   */
  static final long PATIENCE_NANOS = 4_000_000;

  private static final int ASCII = 128;

  /** What a stencil depends on. The span is in cells of the normal size. */
  record Key(Kind kind, String text, Face face, int span, int scaleX, int scaleY) {}

  /** A stencil or a colour emoji, which may still be waiting to be drawn. */
  static final class Glyph {
    private final Key key;
    private @Nullable Stencil stencil;
    private @Nullable Sprite sprite;
    private boolean lacking;

    private Glyph(Key key) {
      this.key = key;
    }

    /** Returns the colour emoji, once {@link Glyphs#stencil} has been called, if it is one. */
    @Nullable Sprite sprite() {
      return sprite;
    }

    /** Returns whether no font has this run, so that its cells must be drawn one by one. */
    boolean isLacking() {
      return lacking;
    }
  }

  private final Typeface typeface;
  private final FontLoader fonts;
  private final LongSupplier clock;
  private final CellSize cell;
  private final Supplier<CompletableFuture<Optional<EmojiFont>>> emojiFont;
  private final @Nullable Glyph[] ascii = new Glyph[4 * ASCII];
  private final Map<Key, Glyph> others = new HashMap<>();
  private final Queue<Glyph> waiting = new ArrayDeque<>();
  private long bytes;
  private long spentNanos;
  private boolean refused;
  private boolean postponed;

  public Glyphs(Typeface typeface) {
    this(
        typeface,
        System::nanoTime,
        task -> Background.start("twinline-font", task),
        () -> SystemEmojiFont.search());
  }

  /**
   * Takes the source of nanoseconds that limits the time spent on new glyphs, and loads fonts at
   * once.
   */
  public Glyphs(Typeface typeface, LongSupplier clock) {
    this(typeface, clock, Runnable::run, () -> SystemEmojiFont.search());
  }

  Glyphs(
      Typeface typeface,
      LongSupplier clock,
      Executor background,
      Supplier<CompletableFuture<Optional<EmojiFont>>> emojiFont) {
    fonts = new FontLoader(typeface, background);
    this.emojiFont = emojiFont;
    this.typeface = typeface;
    this.clock = clock;
    cell = typeface.cell();
  }

  LongSupplier clock() {
    return clock;
  }

  public CellSize cell() {
    return cell;
  }

  /**
   * Gets ready for a drawing. Plain ASCII is drawn ahead, so that no key or output waits for it.
   */
  void startDrawing(long cells) {
    if (bytes > SPARE_BYTES + cells * (OVERHEAD_BYTES + 8L * cell.width() * cell.height())) {
      Arrays.fill(ascii, null);
      others.clear();
      bytes = 0;
    }
    refused = false;
    postponed = false;
    fonts.startDrawing();
    if (bytes == 0) {
      for (char c = '!'; c <= '~'; c++) {
        ascii(c, Face.PLAIN);
      }
      drawWaiting();
    }
    spentNanos = 0;
  }

  /** Returns whether this drawing has got all the glyphs that it asked for. */
  boolean isDrawingComplete() {
    return !refused && !postponed;
  }

  /** Asks for the glyph of a cell, and returns null if the cell has none, or none yet. */
  @Nullable Glyph of(Row row, int column, Face face) {
    String text = row.text[column];
    if (text.isEmpty() || row.scaleY == 0) {
      return null;
    }
    char first = text.charAt(0);
    if (text.length() == 1 && first < ASCII && row.scaleX == 1) {
      return first == ' ' ? null : ascii(first, face);
    }
    return other(new Key(Kind.CHARACTER, text, face, row.span(column), row.scaleX, row.scaleY));
  }

  /** Asks for the glyph of a whole run, and returns null if it has none yet. */
  @Nullable Glyph of(Row row, Run run) {
    Face face = run.kind() == Kind.EMOJI ? Face.PLAIN : row.ink[run.start()].face();
    return row.scaleY == 0
        ? null
        : other(
            new Key(run.kind(), run.text(), face, run.end() - run.start(), row.scaleX, row.scaleY));
  }

  private @Nullable Glyph other(Key key) {
    Glyph glyph = others.get(key);
    if (glyph == null && !refused) {
      glyph = enqueue(key);
      others.put(key, glyph);
    }
    return glyph;
  }

  Glyph ascii(char character, Face face) {
    int index = character + (face.isBold() ? ASCII : 0) + (face.isItalic() ? 2 * ASCII : 0);
    Glyph glyph = ascii[index];
    if (glyph == null) {
      glyph = enqueue(new Key(Kind.CHARACTER, String.valueOf(character), face, 1, 1, 1));
      ascii[index] = glyph;
    }
    return glyph;
  }

  private Glyph enqueue(Key key) {
    var glyph = new Glyph(key);
    waiting.add(glyph);
    return glyph;
  }

  Stencil stencil(Glyph glyph) {
    if (glyph.stencil == null) {
      drawWaiting();
    }
    return glyph.stencil == null ? Stencil.EMPTY : glyph.stencil;
  }

  private void drawWaiting() {
    long start = clock.getAsLong() - spentNanos;
    while (!waiting.isEmpty()) {
      var sheet = new GlyphSheet(typeface, cell);
      while (!waiting.isEmpty() && !sheet.isFull()) {
        Glyph glyph = waiting.remove();
        if (spentNanos > PATIENCE_NANOS && others.remove(glyph.key) != null) {
          refused = true;
        } else {
          start(glyph, sheet);
          spentNanos = clock.getAsLong() - start;
        }
      }
      sheet.cutOut();
      spentNanos = clock.getAsLong() - start;
    }
  }

  private void start(Glyph glyph, GlyphSheet sheet) {
    String text = glyph.key.text;
    switch (glyph.key.kind) {
      case CHARACTER ->
          startCharacter(glyph, Emoji.mayStart(text) ? Emoji.monochrome(text) : text, sheet);
      case SHAPED, LIGATURE -> {
        if (!place(glyph, text, sheet)) {
          lack(glyph);
        }
      }
      case EMOJI -> {
        if (!drawEmoji(glyph, text)) {
          lack(glyph);
        }
      }
    }
  }

  /** Makes a stencil that needs no font at once, and gives any other a place on the sheet. */
  private void startCharacter(Glyph glyph, String text, GlyphSheet sheet) {
    int base = text.codePointAt(0);
    int room = glyph.key.span * cell.width();
    if (text.length() == 1 && BoxGlyphs.covers(base)) {
      int height = glyph.key.scaleY * cell.height();
      keep(glyph, BoxGlyphs.draw(base, room, height).stencil(height - cell.height()));
      return;
    }
    boolean blank = Character.isSpaceChar(base);
    if (!(blank && text.length() == 1) && place(glyph, text, sheet)) {
      return;
    }
    if (Character.charCount(base) < text.length()) {
      // No font has the mark, or the character with its mark. The character alone says more.
      startCharacter(glyph, Character.toString(base), sheet);
    } else if (!(Emoji.mayStart(text) && drawEmoji(glyph, text))) {
      keep(
          glyph,
          blank || base == '\u2800' || Emoji.isSkinTone(base) ? Stencil.EMPTY : missingSign(room));
    }
  }

  /** Returns false if no font has the text. */
  private boolean place(Glyph glyph, String text, GlyphSheet sheet) {
    double width =
        fonts.isReady(text, glyph.key.face) ? typeface.inkWidth(text) : Typeface.SEARCHING;
    if (width == Typeface.SEARCHING) {
      postpone(glyph);
    } else if (width > 0) {
      sheet.add(glyph.key, text, width, stencil -> keep(glyph, stencil));
    }
    return width != 0;
  }

  /** Returns false if there is no font of colour emoji, or it lacks the text. */
  private boolean drawEmoji(Glyph glyph, String text) {
    CompletableFuture<Optional<EmojiFont>> search = emojiFont.get();
    if (!search.isDone()) {
      postpone(glyph);
      return true;
    }
    Key key = glyph.key;
    int room = key.span * cell.width();
    int width = Math.min(room, 2 * key.scaleX * cell.width());
    Optional<EmojiFont> font = search.isCompletedExceptionally() ? Optional.empty() : search.join();
    Sprite sprite =
        font.flatMap(found -> found.draw(text, width, room, key.scaleY * cell.height()))
            .orElse(null);
    if (sprite != null) {
      glyph.sprite = sprite;
      bytes += 4L * sprite.pixels().length;
      keep(glyph, Stencil.EMPTY);
    }
    return sprite != null;
  }

  /** Leaves a glyph to a later drawing, because its font is not ready. */
  private void postpone(Glyph glyph) {
    others.remove(glyph.key);
    glyph.stencil = Stencil.EMPTY;
    postponed = true;
  }

  private void lack(Glyph glyph) {
    glyph.lacking = true;
    keep(glyph, Stencil.EMPTY);
  }

  private Stencil missingSign(int room) {
    int stroke = cell.stroke();
    int top = cell.baseline() / 5;
    var mask = new CellMask(room, cell.height());
    mask.fill(stroke, top, room - stroke, cell.baseline(), CellMask.SOLID);
    mask.fill(2 * stroke, top + stroke, room - 2 * stroke, cell.baseline() - stroke, 0);
    return mask.stencil(0);
  }

  private void keep(Glyph glyph, Stencil stencil) {
    glyph.stencil = stencil;
    bytes += stencil.ink.length + OVERHEAD_BYTES;
  }
}
