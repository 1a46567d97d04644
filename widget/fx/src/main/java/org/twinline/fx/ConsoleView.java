package org.twinline.fx;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.CssMetaData;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.event.EventDispatchChain;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Control;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Skin;
import javafx.scene.text.Font;
import org.twinline.console.CellPosition;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.console.FindOption;
import org.twinline.console.Marks;
import org.twinline.console.Shortcuts;
import org.twinline.console.view.Presenter;
import org.twinline.console.view.ViewOption;
import org.twinline.console.view.ViewState;
import org.twinline.css.Theme;
import org.twinline.emulator.CursorStyle;
import org.twinline.readline.terminal.Terminal;

/**
 * An xterm-compatible console that fills the space it is given.
 *
 * <pre>{@code
 * var view = new ConsoleView();
 * stage.setScene(new Scene(view));
 * var readline = Readline.open(view.terminal());
 * readline.onLine("> ", line -> readline.println("read: " + line));
 * }</pre>
 *
 * <p>Any thread may use {@link #console()} and {@link #terminal()}; all else belongs to the JavaFX
 * thread. The style class is {@code console-view}, with the pseudo-class {@code readonly}.
 */
public final class ConsoleView extends Control {
  private static final PseudoClass READ_ONLY = PseudoClass.getPseudoClass("readonly");

  private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper(this, "title", "");
  private final ReadOnlyIntegerWrapper columns = new ReadOnlyIntegerWrapper(this, "columns");
  private final ReadOnlyIntegerWrapper rows = new ReadOnlyIntegerWrapper(this, "rows");
  private final ReadOnlyStringWrapper selectedText =
      new ReadOnlyStringWrapper(this, "selectedText", "");
  private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(this, "theme", Theme.DARK);
  private final ObservableList<MenuItem> menuItems = FXCollections.observableArrayList();
  private final IntegerProperty prefColumnCount;
  private final IntegerProperty prefRowCount;
  private final DoubleProperty zoom;
  private final ObjectProperty<Shortcuts> shortcuts;
  private final BooleanProperty optionAsMeta;
  private final BooleanProperty editable;
  private final ObjectProperty<CursorStyle> cursorStyle;
  private final BooleanProperty visualBell;
  private final BooleanProperty scrollLock;
  private final BooleanProperty completionPopup;
  private final BooleanProperty reorderRightToLeft;
  private final BooleanProperty ligatures;
  private final DoubleProperty minimumContrast;

  private final Console console;
  final ConsoleStyles styles = new ConsoleStyles(this);
  final FxToolkitAdapter toolkit = new FxToolkitAdapter(this);
  final Presenter presenter;
  final FxKeys keys;

  /** Creates a view of a new console, whose readers end if the view is garbage-collected. */
  public ConsoleView() {
    this(new Console(), true);
  }

  /** Creates a view of a console, in place of any earlier view. The caller closes the console. */
  public ConsoleView(Console console) {
    this(console, false);
  }

  private ConsoleView(Console console, boolean owner) {
    this.console = console;
    presenter = new Presenter(console, toolkit, styles.scheme());
    var options = new FxOptions(this, presenter.options());
    prefColumnCount = options.count(ViewOption.PREF_COLUMN_COUNT);
    prefRowCount = options.count(ViewOption.PREF_ROW_COUNT);
    zoom = options.number(ViewOption.ZOOM);
    shortcuts = options.object(ViewOption.SHORTCUTS);
    optionAsMeta = options.flag(ViewOption.OPTION_AS_META);
    editable = options.flag(ViewOption.EDITABLE);
    cursorStyle = options.object(ViewOption.CURSOR_STYLE);
    visualBell = options.flag(ViewOption.VISUAL_BELL);
    scrollLock = options.flag(ViewOption.SCROLL_LOCK);
    minimumContrast = options.number(ViewOption.MINIMUM_CONTRAST);
    ligatures = options.flag(ViewOption.LIGATURES);
    reorderRightToLeft = options.flag(ViewOption.REORDER_RIGHT_TO_LEFT);
    completionPopup = options.flag(ViewOption.COMPLETION_POPUP);
    getStyleClass().add("console-view");
    setAccessibleRole(AccessibleRole.TEXT_AREA);
    publish(presenter.state());
    followProperties();
    keys = FxKeys.install(this, presenter);
    presenter.start(owner);
  }

  private void followProperties() {
    theme.subscribe(this::swapTheme);
    editable.subscribe(on -> pseudoClassStateChanged(READ_ONLY, !on));
    focusedProperty().subscribe(presenter::setFocused);
  }

  private void swapTheme(Theme before, Theme now) {
    if (before != null) {
      getStylesheets().remove(before.stylesheet());
    }
    if (now != null && !now.equals(Theme.DARK)) {
      getStylesheets().add(now.stylesheet());
    }
  }

  void publish(ViewState state) {
    title.set(state.title());
    columns.set(state.size().columns());
    rows.set(state.size().rows());
    selectedText.set(state.selectedText());
  }

  /** Returns the console: its streams, attachments, links, recording and {@code close}. */
  public Console console() {
    return console;
  }

  /** Returns the terminal to open a {@code Readline} on. */
  public Terminal terminal() {
    return console.terminal();
  }

  /** Does what an action's shortcut does. */
  public void perform(ConsoleAction action) {
    presenter.perform(action);
  }

  /** Opens the find bar, and searches for a text. */
  public void find(String text) {
    applyCss();
    if (getSkin() instanceof ConsoleViewSkin skin) {
      skin.findBar().open(text);
    }
  }

  /** Opens the find bar with exactly these switches on, and searches for a text. */
  public void find(String text, Set<FindOption> options) {
    presenter.finder().setOptions(options);
    find(text);
  }

  /**
   * Leaves chords such as {@code "Ctrl+S"} to the application; see {@link Shortcuts#reserving}.
   *
   * @throws IllegalArgumentException if a chord is malformed, or types text
   */
  public void reserveKeys(String... chords) {
    setShortcuts(presenter.options().get(ViewOption.SHORTCUTS).reserving(chords));
  }

  /** Returns the application's items of the context menu, which come before the standard ones. */
  public ObservableList<MenuItem> getMenuItems() {
    return menuItems;
  }

  /** Returns the marks in the gutter and on the scroll bar. Any thread may use them. */
  public Marks marks() {
    return presenter.marks();
  }

  /** Scrolls until a line is in view. A line that is gone shows the oldest one. */
  public void scrollToLine(long line) {
    presenter.scrollToLine(line);
  }

  /** Returns the cursor's cell, as it was last shown. */
  public CellPosition caretPosition() {
    return presenter.cells().cursor();
  }

  /** Returns the {@linkplain #cellBounds bounds} of the cursor's cell. */
  public Optional<Bounds> caretBounds() {
    return cellBounds(caretPosition());
  }

  /**
   * Returns where a cell's character lies in this control, or nothing if it is out of view. {@link
   * #localToScreen(Bounds)} gives its place on the screen.
   */
  public Optional<Bounds> cellBounds(CellPosition cell) {
    return getSkin() instanceof ConsoleViewSkin skin
        ? presenter.cells().bounds(cell).map(skin::toView)
        : Optional.empty();
  }

  /** Returns the cell under a point of this control, or nothing in the padding and beyond. */
  public Optional<CellPosition> cellAt(double x, double y) {
    return getSkin() instanceof ConsoleViewSkin skin ? skin.cellAt(x, y) : Optional.empty();
  }

  /** The title that the program has set, or "". */
  public ReadOnlyStringProperty titleProperty() {
    return title.getReadOnlyProperty();
  }

  public String getTitle() {
    return title.get();
  }

  /** The console's width in cells. */
  public ReadOnlyIntegerProperty columnsProperty() {
    return columns.getReadOnlyProperty();
  }

  public int getColumns() {
    return columns.get();
  }

  /** The console's height in cells. */
  public ReadOnlyIntegerProperty rowsProperty() {
    return rows.getReadOnlyProperty();
  }

  public int getRows() {
    return rows.get();
  }

  /**
   * The selected text, with wrapped rows joined, or "". More than 12,000 lines are read in the
   * background: the property is "" meanwhile, and {@link #getSelectedText} waits for them.
   */
  public ReadOnlyStringProperty selectedTextProperty() {
    return selectedText.getReadOnlyProperty();
  }

  public String getSelectedText() {
    return presenter.selectedText();
  }

  /**
   * The columns of the preferred width. It follows {@link Console#resize}, and a program that may
   * resize the terminal.
   */
  public IntegerProperty prefColumnCountProperty() {
    return prefColumnCount;
  }

  public int getPrefColumnCount() {
    return prefColumnCount.get();
  }

  public void setPrefColumnCount(int value) {
    prefColumnCount.set(value);
  }

  /** The rows of the preferred height; see {@link #prefColumnCountProperty}. */
  public IntegerProperty prefRowCountProperty() {
    return prefRowCount;
  }

  public int getPrefRowCount() {
    return prefRowCount.get();
  }

  public void setPrefRowCount(int value) {
    prefRowCount.set(value);
  }

  /**
   * The stylesheet that this control applies to itself. With the default, {@link Theme#DARK}, it
   * applies none, and the scene's stylesheets decide.
   */
  public ObjectProperty<Theme> themeProperty() {
    return theme;
  }

  public Theme getTheme() {
    return theme.get();
  }

  public void setTheme(Theme value) {
    theme.set(value);
  }

  /** The font at a zoom of 1. CSS sets it with {@code -fx-font}. */
  public ObjectProperty<Font> fontProperty() {
    return styles.font;
  }

  public Font getFont() {
    return styles.font.get();
  }

  public void setFont(Font value) {
    styles.font.set(value);
  }

  /** What the font's size is multiplied by. It is kept from 0.4 to 6. */
  public DoubleProperty zoomProperty() {
    return zoom;
  }

  public double getZoom() {
    return zoom.get();
  }

  public void setZoom(double value) {
    zoom.set(value);
  }

  /** The keys that the control keeps for itself or for the application. Null means none. */
  public ObjectProperty<Shortcuts> shortcutsProperty() {
    return shortcuts;
  }

  public Shortcuts getShortcuts() {
    return shortcuts.get();
  }

  public void setShortcuts(Shortcuts value) {
    shortcuts.set(value);
  }

  /** Whether macOS's Option key is Meta. By default it types the layout's characters. */
  public BooleanProperty optionAsMetaProperty() {
    return optionAsMeta;
  }

  public boolean isOptionAsMeta() {
    return optionAsMeta.get();
  }

  public void setOptionAsMeta(boolean value) {
    optionAsMeta.set(value);
  }

  /**
   * Whether keys, pastes and the mouse reach the program. If not, the user can still select, scroll
   * and search, and Tab moves the focus.
   */
  public BooleanProperty editableProperty() {
    return editable;
  }

  public boolean isEditable() {
    return editable.get();
  }

  public void setEditable(boolean value) {
    editable.set(value);
  }

  /** The cursor's shape until a program sets one. The default is a blinking block. */
  public ObjectProperty<CursorStyle> cursorStyleProperty() {
    return cursorStyle;
  }

  public CursorStyle getCursorStyle() {
    return cursorStyle.get();
  }

  public void setCursorStyle(CursorStyle value) {
    cursorStyle.set(value);
  }

  /** Whether the bell makes the console flash, as it does by default. */
  public BooleanProperty visualBellProperty() {
    return visualBell;
  }

  public boolean isVisualBell() {
    return visualBell.get();
  }

  public void setVisualBell(boolean value) {
    visualBell.set(value);
  }

  /**
   * Whether the view holds still while output arrives. Typing still brings the cursor into view.
   */
  public BooleanProperty scrollLockProperty() {
    return scrollLock;
  }

  public boolean isScrollLock() {
    return scrollLock.get();
  }

  public void setScrollLock(boolean value) {
    scrollLock.set(value);
  }

  /**
   * The least contrast ratio between text and its background, from 1, which changes no colour, to
   * 21. The default is 3.
   */
  public DoubleProperty minimumContrastProperty() {
    return minimumContrast;
  }

  public double getMinimumContrast() {
    return minimumContrast.get();
  }

  public void setMinimumContrast(double value) {
    minimumContrast.set(value);
  }

  /** Whether the font's programming ligatures are drawn. By default they are not. */
  public BooleanProperty ligaturesProperty() {
    return ligatures;
  }

  public boolean isLigatures() {
    return ligatures.get();
  }

  public void setLigatures(boolean value) {
    ligatures.set(value);
  }

  /** Whether Arabic and Hebrew text is shown from right to left, as it is by default. */
  public BooleanProperty reorderRightToLeftProperty() {
    return reorderRightToLeft;
  }

  public boolean isReorderRightToLeft() {
    return reorderRightToLeft.get();
  }

  public void setReorderRightToLeft(boolean value) {
    reorderRightToLeft.set(value);
  }

  /**
   * Whether Tab offers its candidates in a pop-up at the caret, with their documentation. By
   * default they are listed in the console.
   */
  public BooleanProperty completionPopupProperty() {
    return completionPopup;
  }

  public boolean isCompletionPopup() {
    return completionPopup.get();
  }

  public void setCompletionPopup(boolean value) {
    completionPopup.set(value);
  }

  @Override
  public EventDispatchChain buildEventDispatchChain(EventDispatchChain tail) {
    return super.buildEventDispatchChain(tail).prepend(keys::dispatchFirst);
  }

  /** Returns the styleable properties of this class. */
  public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
    return ConsoleStyles.ALL;
  }

  @Override
  public List<CssMetaData<? extends Styleable, ?>> getControlCssMetaData() {
    return ConsoleStyles.ALL;
  }

  @Override
  public String getUserAgentStylesheet() {
    return Theme.DARK.stylesheet();
  }

  @Override
  protected Skin<?> createDefaultSkin() {
    return new ConsoleViewSkin(this);
  }
}
