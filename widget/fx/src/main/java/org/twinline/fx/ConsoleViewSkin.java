package org.twinline.fx;

import java.util.Objects;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.SkinBase;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Geometry;
import org.twinline.console.view.Presenter;
import org.twinline.console.view.ScreenText;
import org.twinline.console.view.ViewState;

/** The looks of a {@link ConsoleView}: a canvas and a scroll bar, with the find bar over them. */
final class ConsoleViewSkin extends SkinBase<ConsoleView> {
  private static final String CHROME =
      Objects.requireNonNull(ConsoleViewSkin.class.getResource("chrome.css")).toExternalForm();
  private static final int MIN_COLUMNS = 10;

  private final ConsoleView view;
  private final Presenter presenter;
  private final Canvas canvas = new Canvas();
  private final ScrollBar scrollBar = new ScrollBar();
  private final Label linkTarget = new Label();
  private final FindBar findBar;
  private final FxMouse mouse;
  private final EventHandler<ContextMenuEvent> menuRequests;
  private final ObservableValue<Boolean> inSight;
  private final ObservableValue<Number> outputScale;
  private @Nullable CanvasSurface surface;
  private @Nullable Geometry geometry;
  private boolean showingState;
  private boolean findBarBelow;

  ConsoleViewSkin(ConsoleView view) {
    super(view);
    this.view = view;
    presenter = view.presenter;
    findBar = new FindBar(view);
    mouse = new FxMouse(this, view, canvas);
    menuRequests = mouse::showMenu;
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
    canvas.setManaged(false);
    scrollBar.setOrientation(Orientation.VERTICAL);
    scrollBar.setUnitIncrement(1);
    scrollBar.valueProperty().subscribe((before, now) -> scrollBarMoved(now.doubleValue()));
    linkTarget.getStyleClass().add("link-target");
    linkTarget.setMouseTransparent(true);
    linkTarget.setMnemonicParsing(false);
    getChildren().setAll(canvas, scrollBar, findBar, linkTarget);
    for (Region part : new Region[] {scrollBar, findBar, linkTarget}) {
      part.getStylesheets().add(CHROME);
    }
    view.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, menuRequests);
    registerChangeListener(view.fontProperty(), changed -> dropSurface());
    registerChangeListener(view.zoomProperty(), changed -> dropSurface());
    registerChangeListener(outputScale, changed -> dropSurface());
    registerChangeListener(view.prefColumnCountProperty(), changed -> view.requestLayout());
    registerChangeListener(view.prefRowCountProperty(), changed -> view.requestLayout());
    registerChangeListener(inSight, changed -> presenter.invalidate());
    show(presenter.state());
  }

  @Override
  public void dispose() {
    mouse.hideMenu();
    view.removeEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, menuRequests);
    getChildren().removeAll(canvas, scrollBar, findBar, linkTarget);
    super.dispose();
  }

  FindBar findBar() {
    return findBar;
  }

  boolean isInSight() {
    return inSight.getValue();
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
    linkTarget.setText(state.linkTarget());
    linkTarget.setVisible(!state.linkTarget().isEmpty());
    canvas.setCursor(
        switch (state.pointer()) {
          case TEXT -> Cursor.TEXT;
          case HAND -> Cursor.HAND;
          case ARROW -> Cursor.DEFAULT;
        });
  }

  private void dropSurface() {
    surface = null;
    geometry = null;
    view.requestLayout();
  }

  private CanvasSurface surface() {
    if (surface == null) {
      surface =
          new CanvasSurface(
              canvas,
              view.styles.fontOrDefault(),
              view.host.zoom(),
              outputScale.getValue().doubleValue());
    }
    return surface;
  }

  private double cellWidth() {
    return surface().cell().width() / surface().scale();
  }

  double cellHeight() {
    return surface().cell().height() / surface().scale();
  }

  /** Converts from the canvas's coordinates. */
  Point2D toPixels(double x, double y) {
    return new Point2D(x, y)
        .multiply(presenter.geometry().width() / Math.max(1, canvas.getWidth()));
  }

  Bounds screenBounds(int offset) {
    Geometry grid = presenter.geometry();
    ScreenText text = presenter.state().screenText();
    double unit = canvas.getWidth() / Math.max(1, grid.width());
    var cell =
        new BoundingBox(
            grid.x(text.columnOf(offset)) * unit,
            grid.y(text.rowOf(offset)) * unit,
            grid.cell().width() * unit,
            grid.cell().height() * unit);
    return Objects.requireNonNullElse(canvas.localToScreen(cell), cell);
  }

  int offsetAt(Point2D onScreen) {
    Point2D local = Objects.requireNonNullElse(canvas.screenToLocal(onScreen), Point2D.ZERO);
    Point2D at = toPixels(local.getX(), local.getY());
    Geometry grid = presenter.geometry();
    return presenter
        .state()
        .screenText()
        .offsetAt(grid.rowAt(at.getY()), (int) grid.columnAt(at.getX()));
  }

  @Override
  protected void layoutChildren(double x, double y, double width, double height) {
    // The canvas covers the padding too, which then has the colour that a program has set.
    Insets padding = view.getPadding();
    Insets insets = view.getInsets();
    double left = snapPositionX(insets.getLeft() - padding.getLeft());
    double top = snapPositionY(insets.getTop() - padding.getTop());
    double right = view.getWidth() - insets.getRight() + padding.getRight() - barWidth();
    double bottom = view.getHeight() - insets.getBottom() + padding.getBottom();
    canvas.setLayoutX(left);
    canvas.setLayoutY(top);
    scrollBar.resizeRelocate(right, top, barWidth(), bottom - top);
    double findWidth = Math.min(findBar.prefWidth(-1), right - left);
    double findHeight = snapSizeY(findBar.prefHeight(-1));
    findBar.resizeRelocate(
        snapPositionX(right - findWidth),
        findBarBelow ? bottom - findHeight : top,
        findWidth,
        findHeight);
    double linkHeight = linkTarget.prefHeight(-1);
    linkTarget.resizeRelocate(
        left, bottom - linkHeight, Math.min(linkTarget.prefWidth(-1), right - left), linkHeight);

    CanvasSurface target = surface();
    Geometry now =
        Geometry.of(
            target.cell(),
            target.scale(),
            right - left,
            bottom - top,
            padding.getTop(),
            padding.getRight(),
            padding.getBottom(),
            padding.getLeft());
    if (!now.equals(geometry)) {
      geometry = now;
      target.resize(now);
      presenter.layOut(target, now);
    }
  }

  private double barWidth() {
    return snapSizeX(scrollBar.prefWidth(-1));
  }

  @Override
  protected double computePrefWidth(
      double height, double top, double right, double bottom, double left) {
    return left + Math.ceil(view.getPrefColumnCount() * cellWidth()) + right + barWidth();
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
        + Math.min(MIN_COLUMNS, view.getPrefColumnCount()) * cellWidth()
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
