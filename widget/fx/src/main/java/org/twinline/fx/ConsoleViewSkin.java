package org.twinline.fx;

import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.SkinBase;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.twinline.console.CellPosition;
import org.twinline.console.paint.Geometry;
import org.twinline.console.paint.Glyphs;
import org.twinline.console.view.Box;
import org.twinline.console.view.PopupContent;
import org.twinline.console.view.Presenter;
import org.twinline.console.view.ScreenText;
import org.twinline.console.view.ViewLayout;
import org.twinline.console.view.ViewOption;
import org.twinline.console.view.ViewState;

/** The looks of a {@link ConsoleView}: a picture and a scroll bar, with the find bar over them. */
final class ConsoleViewSkin extends SkinBase<ConsoleView> {
  private static final String CHROME =
      Objects.requireNonNull(ConsoleViewSkin.class.getResource("chrome.css")).toExternalForm();

  private final ConsoleView view;
  private final Presenter presenter;
  private final SurfaceView picture = new SurfaceView();
  private final ScrollBar scrollBar = new ScrollBar();
  private final Label linkTarget = new Label();
  private final MarkLayer marks = new MarkLayer();
  private final FindBar findBar;
  private final FxMenu menu;
  private final ObservableValue<Boolean> inSight;
  private final ObservableValue<Number> outputScale;
  private @Nullable Glyphs glyphs;
  private @Nullable Geometry geometry;
  private @Nullable ViewLayout layout;
  private int marksVersion;
  private @Nullable FxPopup popup;
  private boolean showingState;
  private boolean findBarBelow;

  ConsoleViewSkin(ConsoleView view) {
    super(view);
    this.view = view;
    presenter = view.presenter;
    findBar = new FindBar(view);
    menu = new FxMenu(view);
    // A scene gives its first focus to a node inside its root, and never to the root itself.
    if (view.getScene() != null && view.equals(view.getScene().getRoot())) {
      view.requestFocus();
    }
    ObservableValue<Window> window = view.sceneProperty().flatMap(Scene::windowProperty);
    outputScale = window.flatMap(Window::renderScaleXProperty).orElse(1);
    inSight =
        window
            .flatMap(Window::showingProperty)
            .flatMap(on -> on ? visible(view) : null)
            .orElse(false);
  }

  private static ObservableValue<Boolean> visible(Node node) {
    return node.visibleProperty()
        .flatMap(
            on ->
                on
                    ? node.parentProperty().flatMap(ConsoleViewSkin::visible).orElse(true)
                    : new SimpleBooleanProperty(false));
  }

  @Override
  public void install() {
    scrollBar.setOrientation(Orientation.VERTICAL);
    scrollBar.setUnitIncrement(1);
    scrollBar.valueProperty().subscribe((before, now) -> scrollBarMoved(now.doubleValue()));
    linkTarget.getStyleClass().add("link-target");
    linkTarget.setMouseTransparent(true);
    linkTarget.setMnemonicParsing(false);
    getChildren().setAll(picture, scrollBar, marks, findBar, linkTarget);
    for (Region part : new Region[] {scrollBar, findBar, linkTarget}) {
      part.getStylesheets().add(CHROME);
    }
    FxMouse.install(this, view, picture);
    menu.install();
    registerChangeListener(view.fontProperty(), changed -> dropGlyphs());
    registerChangeListener(view.zoomProperty(), changed -> dropGlyphs());
    registerChangeListener(outputScale, changed -> dropGlyphs());
    registerChangeListener(view.prefColumnCountProperty(), changed -> view.requestLayout());
    registerChangeListener(view.prefRowCountProperty(), changed -> view.requestLayout());
    registerChangeListener(inSight, changed -> presenter.invalidate());
    show(presenter.state());
  }

  @Override
  public void dispose() {
    menu.dispose();
    showPopup(null);
    getChildren().removeAll(picture, scrollBar, marks, findBar, linkTarget);
    super.dispose();
  }

  FindBar findBar() {
    return findBar;
  }

  FxMenu menu() {
    return menu;
  }

  boolean isInSight() {
    return inSight.getValue();
  }

  void showChanges() {
    picture.showChanges();
  }

  void showPopup(@Nullable PopupContent content) {
    if (content != null) {
      popup = popup == null ? new FxPopup(view, CHROME) : popup;
      Font font = view.styles.fontOrDefault();
      popup.show(
          content,
          view.localToScreen(toView(content.word())),
          new Font(font.getName(), font.getSize() * presenter.options().get(ViewOption.ZOOM)),
          cellWidth());
    } else if (popup != null) {
      popup.hide();
      popup = null;
    }
  }

  private void scrollBarMoved(double value) {
    if (!showingState) {
      presenter.scrollTo(Math.round(value));
    }
  }

  void show(ViewState state) {
    int rows = state.size().rows();
    showingState = true;
    scrollBar.setMax(state.scrollback());
    scrollBar.setValue(state.scrolled());
    scrollBar.setVisibleAmount((double) rows * state.scrollback() / (rows + state.scrollback()));
    scrollBar.setBlockIncrement(Math.max(1, rows - 1));
    scrollBar.setDisable(state.scrollback() == 0);
    showingState = false;
    findBar.setStatus(state.findStatus());
    if (findBarBelow != state.findBarBelow()) {
      findBarBelow = state.findBarBelow();
      view.requestLayout();
    }
    if (marksVersion != state.marksVersion()) {
      marksVersion = state.marksVersion();
      showMarks();
    }
    linkTarget.setText(state.linkTarget());
    linkTarget.setVisible(!state.linkTarget().isEmpty());
    picture.setCursor(
        switch (state.pointer()) {
          case TEXT -> Cursor.TEXT;
          case HAND -> Cursor.HAND;
          case ARROW -> Cursor.DEFAULT;
        });
  }

  private void dropGlyphs() {
    glyphs = null;
    geometry = null;
    view.requestLayout();
  }

  private Glyphs glyphs() {
    if (glyphs == null) {
      Font font = view.styles.fontOrDefault();
      double size =
          Math.max(1, font.getSize() * presenter.options().get(ViewOption.ZOOM) * scale());
      glyphs = new Glyphs(new FxTypeface(font, size));
    }
    return glyphs;
  }

  private double scale() {
    return outputScale.getValue().doubleValue();
  }

  private double cellWidth() {
    return glyphs().cell().width() / scale();
  }

  double cellHeight() {
    return glyphs().cell().height() / scale();
  }

  /** Converts from the picture's coordinates. */
  Point2D toPixels(double x, double y) {
    return new Point2D(x, y).multiply(scale());
  }

  /** Converts from the surface's pixels. */
  Bounds toView(Box pixels) {
    Box box = pixels.toWidget(scale(), picture.getLayoutX(), picture.getLayoutY());
    return new BoundingBox(box.x(), box.y(), box.width(), box.height());
  }

  Optional<CellPosition> cellAt(double x, double y) {
    Point2D at = toPixels(x - picture.getLayoutX(), y - picture.getLayoutY());
    return presenter.cells().cellAt(at.getX(), at.getY());
  }

  Bounds screenBounds(int offset) {
    Geometry grid = presenter.geometry();
    ScreenText text = presenter.state().screenText();
    double unit = 1 / scale();
    var cell =
        new BoundingBox(
            grid.x(text.columnOf(offset)) * unit,
            grid.y(text.rowOf(offset)) * unit,
            grid.cell().width() * unit,
            grid.cell().height() * unit);
    return Objects.requireNonNullElse(picture.localToScreen(cell), cell);
  }

  int offsetAt(Point2D onScreen) {
    Point2D local = Objects.requireNonNullElse(picture.screenToLocal(onScreen), Point2D.ZERO);
    Point2D at = toPixels(local.getX(), local.getY());
    Geometry grid = presenter.geometry();
    return presenter
        .state()
        .screenText()
        .offsetAt(grid.rowAt(at.getY()), (int) grid.columnAt(at.getX()));
  }

  @Override
  protected void layoutChildren(double x, double y, double width, double height) {
    // The picture covers the padding too, which then has the colour that a program has set.
    Insets padding = view.getPadding();
    Insets insets = view.getInsets();
    double left = snapPositionX(insets.getLeft() - padding.getLeft());
    double top = snapPositionY(insets.getTop() - padding.getTop());
    double right = view.getWidth() - insets.getRight() + padding.getRight();
    double bottom = view.getHeight() - insets.getBottom() + padding.getBottom();
    layout =
        ViewLayout.of(
            new Box(left, top, right - left, bottom - top),
            barWidth(),
            prefSize(findBar),
            prefSize(linkTarget),
            presenter.state());
    picture.setLayoutX(left);
    picture.setLayoutY(top);
    place(scrollBar, layout.scrollBar());
    place(findBar, layout.findBar());
    place(linkTarget, layout.linkTarget());
    Geometry now =
        Geometry.of(
            glyphs().cell(),
            scale(),
            layout.picture().width(),
            layout.picture().height(),
            padding.getTop(),
            padding.getRight(),
            padding.getBottom(),
            padding.getLeft());
    if (!now.equals(geometry)) {
      geometry = now;
      presenter.layOut(picture.resize(now, scale()), glyphs(), now);
    }
    showMarks();
  }

  private void showMarks() {
    if (layout != null) {
      marks.show(presenter.markShapes(layout, scale()));
    }
  }

  private ViewLayout.Size prefSize(Region part) {
    return new ViewLayout.Size(snapSizeX(part.prefWidth(-1)), snapSizeY(part.prefHeight(-1)));
  }

  private void place(Region part, Box box) {
    part.resizeRelocate(snapPositionX(box.x()), box.y(), box.width(), box.height());
  }

  private double barWidth() {
    return snapSizeX(scrollBar.prefWidth(-1));
  }

  @Override
  protected double computePrefWidth(
      double height, double top, double right, double bottom, double left) {
    return left
        + Math.ceil((view.getPrefColumnCount() + presenter.gutterColumns()) * cellWidth())
        + right
        + barWidth();
  }

  @Override
  protected double computePrefHeight(
      double width, double top, double right, double bottom, double left) {
    return top + Math.ceil(view.getPrefRowCount() * cellHeight()) + bottom;
  }

  @Override
  protected double computeMinWidth(
      double height, double top, double right, double bottom, double left) {
    return left
        + Math.min(ViewLayout.MIN_COLUMNS, view.getPrefColumnCount()) * cellWidth()
        + right
        + barWidth();
  }

  @Override
  protected double computeMinHeight(
      double width, double top, double right, double bottom, double left) {
    return top + cellHeight() + bottom;
  }

  @Override
  protected @Nullable Object queryAccessibleAttribute(
      AccessibleAttribute attribute, Object... parameters) {
    return FxAccessibility.query(this, attribute, parameters);
  }
}
