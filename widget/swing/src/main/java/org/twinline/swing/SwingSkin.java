package org.twinline.swing;

import java.awt.Color;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.HierarchyEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.CellSize;
import org.twinline.console.paint.Geometry;
import org.twinline.console.paint.Glyphs;
import org.twinline.console.paint.Surface;
import org.twinline.console.view.Box;
import org.twinline.console.view.PopupContent;
import org.twinline.console.view.Presenter;
import org.twinline.console.view.Scheme;
import org.twinline.console.view.ScreenText;
import org.twinline.console.view.ViewLayout;
import org.twinline.console.view.ViewState;
import org.twinline.css.Theme;
import org.twinline.css.ThemeColor;

/** The looks of a {@link JConsoleView}: an image and a scroll bar, with the find bar over them. */
final class SwingSkin {

  private final JConsoleView view;
  private final Presenter presenter;
  private final SlimScrollBar scrollBar = new SlimScrollBar();
  private final JLabel linkTarget = new JLabel();
  private final MarkLayer marks = new MarkLayer();
  private final FindBar findBar;
  private @Nullable Font font;
  private @Nullable Glyphs glyphs;
  private @Nullable Surface surface;
  private @Nullable BufferedImage image;
  private @Nullable Geometry geometry;
  private @Nullable ViewLayout layout;
  private int marksVersion;
  private @Nullable SwingPopup popup;
  private boolean blank = true;
  private boolean showingState;
  private boolean findBarBelow;

  SwingSkin(JConsoleView view, Presenter presenter) {
    this.view = view;
    this.presenter = presenter;
    findBar = new FindBar(view, presenter);
    // The target comes from a program's output, so it must never be read as HTML.
    linkTarget.putClientProperty("html.disable", true);
    linkTarget.setOpaque(true);
    view.add(findBar);
    view.add(linkTarget);
    view.add(marks);
    view.add(scrollBar);
    scrollBar.addAdjustmentListener(
        event -> {
          if (!showingState) {
            presenter.scrollTo(event.getValue());
          }
        });
    view.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            presenter.invalidate();
          }
        });
    view.addPropertyChangeListener("graphicsConfiguration", event -> fontChanged());
    show(presenter.state());
  }

  static Scheme scheme(Theme theme) {
    return Scheme.of(name -> theme.argb(ThemeColor.valueOf(name)));
  }

  void applyTheme(Theme theme) {
    var foreground = new Color(theme.argb(ThemeColor.FOREGROUND));
    var background = new Color(theme.argb(ThemeColor.BACKGROUND));
    var outline = new Color(theme.argb(ThemeColor.SELECTION));
    presenter.setScheme(scheme(theme));
    view.setBackground(background);
    scrollBar.setForeground(foreground);
    scrollBar.setBackground(background);
    linkTarget.setForeground(foreground);
    linkTarget.setBackground(background);
    linkTarget.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createLineBorder(outline), BorderFactory.createEmptyBorder(1, 5, 1, 5)));
    findBar.setColors(foreground, background, outline);
    view.revalidate();
  }

  FindBar findBar() {
    return findBar;
  }

  void show(ViewState state) {
    int rows = state.size().rows();
    showingState = true;
    scrollBar
        .getModel()
        .setRangeProperties(
            state.scrolled(), rows, 0, state.scrollback() + rows, scrollBar.getValueIsAdjusting());
    scrollBar.setBlockIncrement(Math.max(1, rows - 1));
    showingState = false;
    findBar.setStatus(state.findStatus());
    if (findBarBelow != state.findBarBelow()) {
      findBarBelow = state.findBarBelow();
      view.revalidate();
    }
    if (marksVersion != state.marksVersion()) {
      marksVersion = state.marksVersion();
      showMarks();
    }
    linkTarget.setText(state.linkTarget());
    linkTarget.setVisible(!state.linkTarget().isEmpty());
    int pointer =
        switch (state.pointer()) {
          case TEXT -> Cursor.TEXT_CURSOR;
          case HAND -> Cursor.HAND_CURSOR;
          case ARROW -> Cursor.DEFAULT_CURSOR;
        };
    if (view.getCursor().getType() != pointer) {
      view.setCursor(Cursor.getPredefinedCursor(pointer));
    }
  }

  void showPopup(@Nullable PopupContent content) {
    Window owner = SwingUtilities.getWindowAncestor(view);
    if (content != null && owner != null && view.isShowing()) {
      popup = popup == null ? new SwingPopup(view, owner) : popup;
      Rectangle word = toView(content.word());
      word.translate(view.getLocationOnScreen().x, view.getLocationOnScreen().y);
      Font scaled = scaledFont();
      popup.show(
          content,
          word,
          scaled.deriveFont((float) (scaled.getSize2D() / scale())),
          (int) Math.ceil(glyphs().cell().width() / scale()));
    } else if (popup != null) {
      popup.dispose();
      popup = null;
    }
  }

  void fontChanged() {
    surface = null;
    view.revalidate();
    view.repaint();
  }

  private double scale() {
    GraphicsConfiguration screen = view.getGraphicsConfiguration();
    return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
  }

  private Font scaledFont() {
    Theme theme = view.getTheme();
    Font chosen =
        view.isFontSet()
            ? view.getFont()
            : SwingTypeface.font(theme.fontFamily(), theme.fontSize());
    return chosen.deriveFont((float) Math.max(1, chosen.getSize2D() * view.getZoom() * scale()));
  }

  private Glyphs glyphs() {
    Font wanted = scaledFont();
    if (glyphs == null || !wanted.equals(font)) {
      font = wanted;
      glyphs = new Glyphs(new SwingTypeface(wanted));
      surface = null;
    }
    return glyphs;
  }

  Dimension sizeOf(int columns, int rows) {
    CellSize cell = glyphs().cell();
    Theme.Padding padding = view.getTheme().padding();
    Insets border = view.getInsets();
    return new Dimension(
        (int)
                Math.ceil(
                    (columns + presenter.gutterColumns()) * cell.width() / scale()
                        + padding.left()
                        + padding.right())
            + SlimScrollBar.THICKNESS
            + border.left
            + border.right,
        (int) Math.ceil(rows * cell.height() / scale() + padding.top() + padding.bottom())
            + border.top
            + border.bottom);
  }

  Dimension minimumSize() {
    return sizeOf(Math.min(ViewLayout.MIN_COLUMNS, view.getPrefColumnCount()), 1);
  }

  void layOut() {
    Rectangle inner = SwingUtilities.calculateInnerArea(view, null);
    layout =
        ViewLayout.of(
            new Box(inner.x, inner.y, inner.width, inner.height),
            SlimScrollBar.THICKNESS,
            preferredSize(findBar),
            preferredSize(linkTarget),
            presenter.state());
    scrollBar.setBounds(rectangle(layout.scrollBar()));
    findBar.setBounds(rectangle(layout.findBar()));
    linkTarget.setBounds(rectangle(layout.linkTarget()));
    Theme.Padding padding = view.getTheme().padding();
    Geometry now =
        Geometry.of(
            glyphs().cell(),
            scale(),
            layout.picture().width(),
            layout.picture().height(),
            padding.top(),
            padding.right(),
            padding.bottom(),
            padding.left());
    if (surface == null || !now.equals(geometry)) {
      geometry = now;
      surface = new Surface(geometry);
      image = imageOn(surface);
      blank = true;
      presenter.layOut(surface, glyphs(), geometry);
    }
    marks.setSize(view.getSize());
    showMarks();
  }

  private void showMarks() {
    if (layout != null) {
      marks.show(presenter.markShapes(layout, scale()));
    }
  }

  private static ViewLayout.Size preferredSize(Component part) {
    Dimension size = part.getPreferredSize();
    return new ViewLayout.Size(size.width, size.height);
  }

  static Rectangle rectangle(Box box) {
    return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()).getBounds();
  }

  /** Returns an image that shares a surface's pixels. */
  private static BufferedImage imageOn(Surface surface) {
    var model = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);
    var pixels = new DataBufferInt(surface.pixels(), surface.pixels().length);
    int width = surface.width();
    return new BufferedImage(
        model,
        Raster.createPackedRaster(pixels, width, surface.height(), width, model.getMasks(), null),
        false,
        null);
  }

  void repaintChanges() {
    Surface.Area changes = surface == null ? null : surface.takeChanges();
    if (changes != null) {
      blank = false;
      Rectangle area = toView(new Box(changes.x(), changes.y(), changes.width(), changes.height()));
      area.grow(1, 1); // At a fractional scale the image lies up to half a pixel off.
      view.repaint(area);
    }
  }

  void paint(Graphics2D target) {
    if (surface == null) {
      layOut();
    }
    if (blank) {
      presenter.frame(true);
      blank = false;
      presenter.invalidate();
    }
    Insets border = view.getInsets();
    var graphics = (Graphics2D) target.create();
    if (scale() % 1 != 0 || !border.equals(new Insets(0, 0, 0, 0))) {
      graphics.setColor(view.getBackground());
      graphics.fillRect(0, 0, view.getWidth(), view.getHeight());
    }
    graphics.translate(border.left, border.top);
    graphics.scale(1 / scale(), 1 / scale());
    AffineTransform exact = graphics.getTransform();
    if (Math.abs(exact.getScaleX() - 1) < 1e-6 && Math.abs(exact.getScaleY() - 1) < 1e-6) {
      // At a fractional scale the component may start between two pixels.
      graphics.setTransform(
          AffineTransform.getTranslateInstance(
              Math.rint(exact.getTranslateX()), Math.rint(exact.getTranslateY())));
    }
    graphics.drawImage(image, 0, 0, null);
    graphics.dispose();
  }

  double pixelX(int x) {
    return (x - view.getInsets().left) * scale();
  }

  double pixelY(int y) {
    return (y - view.getInsets().top) * scale();
  }

  /** Returns the cell of an offset in the accessible text, in the view's coordinates. */
  Rectangle bounds(int offset) {
    Geometry grid = presenter.geometry();
    ScreenText text = presenter.state().screenText();
    return toView(
        new Box(
            grid.x(text.columnOf(offset)),
            grid.y(text.rowOf(offset)),
            grid.cell().width(),
            grid.cell().height()));
  }

  /** Converts from the surface's pixels. */
  Rectangle toView(Box pixels) {
    return rectangle(pixels.toWidget(scale(), view.getInsets().left, view.getInsets().top));
  }
}
