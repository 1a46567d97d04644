package org.twinline.fx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.css.CssMetaData;
import javafx.css.FontCssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableObjectProperty;
import javafx.css.StyleableProperty;
import javafx.scene.control.Control;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.twinline.console.view.Scheme;
import org.twinline.css.Theme;
import org.twinline.css.ThemeColor;

/** A view's styleable properties: its font, and one colour for each {@link ThemeColor}. */
final class ConsoleStyles {
  private static final Font DEFAULT_FONT =
      Font.font(Theme.DARK.fontFamily(), Theme.DARK.fontSize());
  private static final FontStyle FONT = new FontStyle();
  private static final List<ColorStyle> COLORS =
      Arrays.stream(ThemeColor.values()).map(ColorStyle::new).toList();
  static final List<CssMetaData<? extends Styleable, ?>> ALL = all();

  final StyleableObjectProperty<Font> font;
  private final Map<ThemeColor, StyleableObjectProperty<Color>> colors =
      new EnumMap<>(ThemeColor.class);

  ConsoleStyles(ConsoleView view) {
    font = new SimpleStyleableObjectProperty<>(FONT, view, "font", DEFAULT_FONT);
    for (ColorStyle style : COLORS) {
      var color =
          new SimpleStyleableObjectProperty<>(
              style, view, style.getProperty(), style.getInitialValue(view));
      color.addListener((property, before, now) -> view.presenter.setScheme(scheme()));
      colors.put(style.color, color);
    }
  }

  private static List<CssMetaData<? extends Styleable, ?>> all() {
    var all = new ArrayList<>(Control.getClassCssMetaData());
    all.add(FONT);
    all.addAll(COLORS);
    return List.copyOf(all);
  }

  Font fontOrDefault() {
    return Objects.requireNonNullElse(font.get(), DEFAULT_FONT);
  }

  Scheme scheme() {
    return Scheme.of(name -> argb(ThemeColor.valueOf(name)));
  }

  private StyleableObjectProperty<Color> property(ThemeColor color) {
    return Objects.requireNonNull(colors.get(color));
  }

  private int argb(ThemeColor name) {
    Color color = property(name).get();
    if (color == null) {
      return Theme.DARK.argb(name);
    }
    int argb = 0;
    for (double part :
        new double[] {color.getOpacity(), color.getRed(), color.getGreen(), color.getBlue()}) {
      argb = (argb << 8) | (int) Math.round(part * 255);
    }
    return argb;
  }

  static Color opaque(int rgb) {
    return Color.rgb((rgb >> 16) & 0xff, (rgb >> 8) & 0xff, rgb & 0xff);
  }

  private static final class ColorStyle extends CssMetaData<ConsoleView, Color> {
    final ThemeColor color;

    ColorStyle(ThemeColor color) {
      super(color.property(), StyleConverter.getColorConverter(), opaque(Theme.DARK.argb(color)));
      this.color = color;
    }

    @Override
    public boolean isSettable(ConsoleView view) {
      return true;
    }

    @Override
    public StyleableProperty<Color> getStyleableProperty(ConsoleView view) {
      return view.styles.property(color);
    }
  }

  private static final class FontStyle extends FontCssMetaData<ConsoleView> {
    FontStyle() {
      super("-fx-font", DEFAULT_FONT);
    }

    @Override
    public boolean isSettable(ConsoleView view) {
      return !view.styles.font.isBound();
    }

    @Override
    public StyleableProperty<Font> getStyleableProperty(ConsoleView view) {
      return view.styles.font;
    }
  }
}
