package org.twinline.fx;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.CellSize;
import org.twinline.console.paint.Face;
import org.twinline.console.paint.Typeface;

/**
 * A font at one size, with what JavaFX leaves out: it neither imitates a face that is not installed
 * nor says whether a font has a character. Both show in the outlines that it draws.
 */
final class FxTypeface implements Typeface {
  private static final double SLANT = 0.2;
  private static final int MAX_NAMED_SPARES = 3;

  /** No font has this character, so it draws the font's sign for a missing one. */
  private static final String UNASSIGNED = Character.toString(0x10fffd);

  /**
   * JavaFX's own fallback passes over fonts with PostScript outlines, as these have or may have.
   */
  private static final List<String> SPARE_FAMILIES =
      List.of(
          "Noto Sans Mono CJK",
          "Noto Sans CJK",
          "Source Han Sans",
          "Noto Emoji",
          "Symbola",
          "Nirmala UI",
          "Leelawadee UI",
          "Segoe UI Symbol",
          "Segoe UI Historic",
          "Arial Unicode",
          "Unifont");

  /** A face's font, and what has to be imitated because the family lacks it. */
  private record Cut(Font font, boolean thickened, boolean slanted) {}

  private final Text probe = new Text();
  private final Font plain;
  private final Map<Face, Cut> cuts = new EnumMap<>(Face.class);
  private final Map<Integer, Font> borrowed = new HashMap<>();
  private final Map<Font, Bounds> missingSigns = new HashMap<>();
  private final Map<UnicodeScript, List<Font>> spares = new HashMap<>();

  FxTypeface(Font font, double size) {
    plain = new Font(font.getName(), size);
    cuts.put(Face.PLAIN, new Cut(plain, false, false));
  }

  @Override
  public CellSize cell() {
    Bounds bounds = measure("M", plain, TextBoundsType.LOGICAL);
    return CellSize.of(bounds.getWidth(), -bounds.getMinY(), bounds.getMaxY());
  }

  /**
   * Any thread may measure a node that is in no scene, and JavaFX keeps the fonts that this opens.
   * A second typeface does it, so that the UI thread's probe is left alone. Text that may be shaped
   * is the exception: on Linux all threads share one Pango font map with no lock, and two at once
   * crash the JVM. For such text only the spare fonts are opened.
   */
  @Override
  public void load(String text, Face face) {
    var trial = new FxTypeface(plain, plain.getSize());
    if (!text.codePoints().allMatch(FxTypeface::isNeverShaped)) {
      trial.findSpares(UnicodeScript.of(text.codePointAt(0))).forEach(trial::missingSign);
    } else if (trial.inkWidth(text) > 0) {
      trial.outline(text, trial.cut(text, face).font());
    }
  }

  /** Latin, Greek, Cyrillic, symbols, Chinese, Japanese, Korean syllables and emoji. */
  static boolean isNeverShaped(int c) {
    return c < 0x300
        || (c >= 0x370 && c < 0x530)
        || (c >= 0x2070 && c < 0xa000)
        || (c >= 0xac00 && c < 0xd7a4)
        || (c >= 0xff00 && c < 0xfff0)
        || (c >= 0x1f000 && c < 0x40000);
  }

  /** Takes a snapshot of text nodes. A canvas would draw them at the density of the best screen. */
  @Override
  public int[] draw(List<Placed> characters, int width, int height) {
    List<Node> texts = new ArrayList<>();
    for (Placed character : characters) {
      Cut cut = cut(character.text(), character.face());
      texts.add(text(character, cut, 0));
      if (cut.thickened()) {
        texts.add(text(character, cut, 1));
      }
    }
    var sheet = new SnapshotParameters();
    sheet.setFill(Color.BLACK);
    sheet.setViewport(new Rectangle2D(0, 0, width, height));
    int[] pixels = new int[width * height];
    new Group(texts)
        .snapshot(sheet, null)
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
    return pixels;
  }

  private Text text(Placed character, Cut cut, int shift) {
    var text = new Text(shift, 0, withoutIdleJoiners(character.text(), cut.font()));
    text.setFont(cut.font());
    text.setFill(Color.WHITE);
    if (character.text().length() > 1 && character.text().chars().allMatch(c -> c < 0x80)) {
      applyLigatures(text);
    }
    double slant = cut.slanted() ? -SLANT * character.scaleY() : 0;
    text.getTransforms()
        .add(
            new Affine(
                character.scaleX(),
                slant,
                character.x(),
                0,
                character.scaleY(),
                character.baseline()));
    return text;
  }

  /**
   * JavaFX applies ligatures only to text that it takes for complex, as a non-joiner makes it. It
   * may draw that as a box, so the non-joiner is set apart and clipped off.
   */
  private void applyLigatures(Text text) {
    double width = advance(text.getText() + " ", text.getFont());
    double size = text.getFont().getSize();
    text.setText(text.getText() + "  \u200c");
    text.setClip(new Rectangle(-size, -2 * size, size + width, 4 * size));
  }

  /**
   * A joiner that does not vanish into a ligature is drawn as a box. Sinhala cannot be spelt
   * without its ligatures, so there a joiner that changes the width is kept.
   */
  private String withoutIdleJoiners(String text, Font font) {
    String without = text.replace("\u200d", "");
    boolean needed =
        without.length() < text.length()
            && UnicodeScript.of(text.codePointAt(0)) == UnicodeScript.SINHALA
            && advance(without, font) != advance(text, font);
    return needed ? text : without;
  }

  private double advance(String text, Font font) {
    return measure(text, font, TextBoundsType.LOGICAL).getWidth();
  }

  private Cut cut(String text, Face face) {
    Font spare = text.charAt(0) < 0x80 ? null : borrowed.get(text.codePointAt(0));
    return spare != null
        ? new Cut(spare, face.isBold(), face.isItalic())
        : cuts.computeIfAbsent(face, this::load);
  }

  private Cut load(Face face) {
    Font upright = face.isBold() ? variant(FontWeight.BOLD, FontPosture.REGULAR) : plain;
    boolean thickened = face.isBold() && drawsAlike(upright, plain);
    if (!face.isItalic()) {
      return new Cut(upright, thickened, false);
    }
    Font italic = variant(face.isBold() ? FontWeight.BOLD : FontWeight.NORMAL, FontPosture.ITALIC);
    boolean missing = drawsAlike(italic, upright) || drawsAlike(italic, plain);
    return new Cut(missing ? upright : italic, thickened, missing);
  }

  private Font variant(FontWeight weight, FontPosture posture) {
    return Font.font(plain.getFamily(), weight, posture, plain.getSize());
  }

  private boolean drawsAlike(Font one, Font other) {
    return outline("Hl", one).equals(outline("Hl", other));
  }

  /** Returns a text's advance, or 0 if no font has an outline for it, as for a colour emoji. */
  @Override
  public double inkWidth(String text) {
    Font font = fontWith(text.codePointAt(0));
    if (font == null
        || text.codePoints().skip(1).anyMatch(c -> c != '\u200d' && isMissing(c, font))) {
      return 0;
    }
    return advance(withoutIdleJoiners(text, font), font);
  }

  private @Nullable Font fontWith(int codePoint) {
    if (codePoint < 0x80 || draws(codePoint, plain)) {
      return plain;
    }
    for (Font spare : spares.computeIfAbsent(UnicodeScript.of(codePoint), this::findSpares)) {
      if (draws(codePoint, spare)) {
        borrowed.put(codePoint, spare);
        return spare;
      }
    }
    return null;
  }

  /** Families that are named after the script, as most fonts for one script are, come first. */
  private List<Font> findSpares(UnicodeScript script) {
    List<String> installed = Font.getFamilies();
    String name = script.name().replace('_', ' ');
    Stream<String> named =
        installed.stream()
            .filter(family -> family.toUpperCase(Locale.ROOT).contains(name))
            .limit(MAX_NAMED_SPARES);
    Stream<String> general =
        SPARE_FAMILIES.stream()
            .flatMap(
                wanted -> installed.stream().filter(family -> family.startsWith(wanted)).limit(1));
    return Stream.concat(named, general).map(family -> Font.font(family, plain.getSize())).toList();
  }

  private boolean draws(int codePoint, Font font) {
    Bounds outline = outline(Character.toString(codePoint), font);
    return outline.getWidth() > 0 && !outline.equals(missingSign(font));
  }

  private boolean isMissing(int codePoint, Font font) {
    return outline(Character.toString(codePoint), font).equals(missingSign(font));
  }

  private Bounds missingSign(Font font) {
    return missingSigns.computeIfAbsent(font, lacking -> outline(UNASSIGNED, lacking));
  }

  private Bounds outline(String text, Font font) {
    return measure(text, font, TextBoundsType.VISUAL);
  }

  private Bounds measure(String text, Font font, TextBoundsType type) {
    probe.setText(text);
    probe.setFont(font);
    probe.setBoundsType(type);
    return probe.getLayoutBounds();
  }
}
