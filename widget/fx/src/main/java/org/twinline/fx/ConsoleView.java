package org.twinline.fx;

import java.util.List;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.CssMetaData;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import javafx.scene.text.Font;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Shortcuts;
import org.twinline.console.view.Presenter;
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
  private final IntegerProperty prefColumnCount =
      new SimpleIntegerProperty(this, "prefColumnCount");
  private final IntegerProperty prefRowCount = new SimpleIntegerProperty(this, "prefRowCount");
  private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(this, "theme", Theme.DARK);
  private final DoubleProperty zoom = new SimpleDoubleProperty(this, "zoom", 1);
  private final ObjectProperty<Shortcuts> shortcuts =
      new SimpleObjectProperty<>(this, "shortcuts", Shortcuts.platformDefault());
  private final BooleanProperty optionAsMeta = new SimpleBooleanProperty(this, "optionAsMeta");
  private final BooleanProperty editable = new SimpleBooleanProperty(this, "editable", true);
  private final ObjectProperty<CursorStyle> cursorStyle =
      new SimpleObjectProperty<>(this, "cursorStyle", CursorStyle.BLINKING_BLOCK);
  private final BooleanProperty visualBell = new SimpleBooleanProperty(this, "visualBell", true);

  private final Console console;
  final ConsoleStyles styles = new ConsoleStyles(this);
  final FxHost host = new FxHost(this);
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
    presenter = new Presenter(console, host, styles.scheme());
    getStyleClass().add("console-view");
    setAccessibleRole(AccessibleRole.TEXT_AREA);
    publish(presenter.state(), true);
    followProperties();
    keys = FxKeys.install(this, presenter);
    presenter.start(owner);
  }

  private void followProperties() {
    theme.subscribe(this::swapTheme);
    shortcuts.subscribe(
        set -> presenter.setShortcuts(Objects.requireNonNullElse(set, Shortcuts.NONE)));
    cursorStyle.subscribe(
        style -> presenter.setCursorStyle(Objects.requireNonNullElse(style, CursorStyle.DEFAULT)));
    optionAsMeta.subscribe(presenter.keys()::setOptionAsMeta);
    visualBell.subscribe(presenter::setVisualBell);
    editable.subscribe(
        on -> {
          presenter.setReadOnly(!on);
          pseudoClassStateChanged(READ_ONLY, !on);
        });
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

  void publish(ViewState state, boolean withPreferredSize) {
    title.set(state.title());
    columns.set(state.size().columns());
    rows.set(state.size().rows());
    selectedText.set(state.selectedText());
    if (withPreferredSize && !prefColumnCount.isBound() && !prefRowCount.isBound()) {
      prefColumnCount.set(state.preferredSize().columns());
      prefRowCount.set(state.preferredSize().rows());
    }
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

  /** The selected text, with wrapped rows joined, or "". */
  public ReadOnlyStringProperty selectedTextProperty() {
    return selectedText.getReadOnlyProperty();
  }

  public String getSelectedText() {
    return selectedText.get();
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

  /** What the font's size is multiplied by. Values from 0.4 to 6 take effect. */
  public DoubleProperty zoomProperty() {
    return zoom;
  }

  public double getZoom() {
    return zoom.get();
  }

  public void setZoom(double value) {
    zoom.set(value);
  }

  /** The keys that the control keeps for itself. */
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

  /** The cursor while the program has no wish. The default is a blinking block. */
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
