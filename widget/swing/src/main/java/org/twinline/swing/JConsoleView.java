package org.twinline.swing;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.im.InputMethodRequests;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import javax.accessibility.AccessibleStateSet;
import javax.accessibility.AccessibleText;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.plaf.FontUIResource;
import javax.swing.plaf.UIResource;
import org.twinline.console.CellPosition;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.console.FindOption;
import org.twinline.console.Marks;
import org.twinline.console.Shortcuts;
import org.twinline.console.view.Presenter;
import org.twinline.console.view.ViewOption;
import org.twinline.console.view.ViewOptions;
import org.twinline.console.view.ViewState;
import org.twinline.css.Theme;
import org.twinline.emulator.CursorStyle;
import org.twinline.readline.terminal.Terminal;

/**
 * An xterm-compatible console that fills the space it is given. It has its own scroll bar.
 *
 * <pre>{@code
 * var view = new JConsoleView();
 * frame.add(view);
 * var readline = Readline.open(view.terminal());
 * readline.onLine("> ", line -> readline.println("read: " + line));
 * }</pre>
 *
 * <p>Any thread may use {@link #console()} and {@link #terminal()}; all else belongs to the event
 * dispatch thread. Every property is bound, the read-only ones too. It cannot be serialised.
 */
public final class JConsoleView extends JComponent implements Accessible {
  private static final long serialVersionUID = 1;

  private final transient Console console;
  private final transient SwingKeys keys;
  final transient SwingToolkitAdapter toolkit = new SwingToolkitAdapter(this);
  final transient Presenter presenter;
  final transient SwingSkin skin;

  private transient Theme theme = Theme.DARK;
  private final transient ViewOptions options;
  private final transient List<JMenuItem> menuItems = new ArrayList<>();

  /** Creates a view of a new console, whose readers end if the view is garbage-collected. */
  public JConsoleView() {
    this(new Console(), true);
  }

  /** Creates a view of a console, in place of any earlier view. The caller closes the console. */
  public JConsoleView(Console console) {
    this(console, false);
  }

  private JConsoleView(Console console, boolean owner) {
    this.console = console;
    presenter = new Presenter(console, toolkit, SwingSkin.scheme(theme));
    options = presenter.options();
    skin = new SwingSkin(this, presenter);
    keys = SwingKeys.install(this, presenter);
    SwingMouse.install(this, presenter);
    setOpaque(true);
    applyTheme();
    presenter.start(owner);
    options.addListener(this::optionChanged);
  }

  private void optionChanged(ViewOption<?> option, Object before, Object now) {
    revalidate();
    repaint();
    firePropertyChange(option.name(), before, now);
  }

  private void applyTheme() {
    if (!isFontSet() || getFont() instanceof UIResource) {
      setFont(new FontUIResource(SwingTypeface.font(theme.fontFamily(), theme.fontSize())));
    }
    skin.applyTheme(theme);
  }

  void publish(ViewState before, ViewState now) {
    firePropertyChange("title", before.title(), now.title());
    firePropertyChange("columns", before.size().columns(), now.size().columns());
    firePropertyChange("rows", before.size().rows(), now.size().rows());
    firePropertyChange("selectedText", before.selectedText(), now.selectedText());

    if (accessibleContext != null) {
      AccessibleScreen.announce(accessibleContext, before.screenText(), now.screenText());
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
    skin.findBar().open(text);
  }

  /** Opens the find bar with exactly these switches on, and searches for a text. */
  public void find(String text, Set<FindOption> switches) {
    presenter.finder().setOptions(switches);
    find(text);
  }

  /**
   * Leaves chords such as {@code "Ctrl+S"} to the application; see {@link Shortcuts#reserving}.
   *
   * @throws IllegalArgumentException if a chord is malformed, or types text
   */
  public void reserveKeys(String... chords) {
    setShortcuts(getShortcuts().reserving(chords));
  }

  /**
   * Returns the application's items of the context menu, which come before the standard ones. The
   * list can be changed.
   */
  public List<JMenuItem> getMenuItems() {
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
  public Optional<Rectangle> caretBounds() {
    return cellBounds(caretPosition());
  }

  /**
   * Returns where a cell's character lies in this component, or nothing if it is out of view. Add
   * {@link #getLocationOnScreen} for its place on the screen.
   */
  public Optional<Rectangle> cellBounds(CellPosition cell) {
    return presenter.cells().bounds(cell).map(skin::toView);
  }

  /** Returns the cell under a point of this component, or nothing in the padding and beyond. */
  public Optional<CellPosition> cellAt(int x, int y) {
    return presenter.cells().cellAt(skin.pixelX(x), skin.pixelY(y));
  }

  /** Returns the title that the program has set, or "". */
  public String getTitle() {
    return presenter.state().title();
  }

  /** Returns the console's width in cells. */
  public int getColumns() {
    return presenter.state().size().columns();
  }

  /** Returns the console's height in cells. */
  public int getRows() {
    return presenter.state().size().rows();
  }

  /**
   * Returns the selected text, with wrapped rows joined, or "". More than 12,000 lines are read in
   * the background: this waits for them, and the property's listeners hear "" meanwhile.
   */
  public String getSelectedText() {
    return presenter.selectedText();
  }

  public int getPrefColumnCount() {
    return options.get(ViewOption.PREF_COLUMN_COUNT);
  }

  /**
   * Sets the columns of the preferred width. It follows {@link Console#resize}, and a program that
   * may resize the terminal.
   */
  public void setPrefColumnCount(int value) {
    options.set(ViewOption.PREF_COLUMN_COUNT, value);
  }

  public int getPrefRowCount() {
    return options.get(ViewOption.PREF_ROW_COUNT);
  }

  /** Sets the rows of the preferred height; see {@link #setPrefColumnCount}. */
  public void setPrefRowCount(int value) {
    options.set(ViewOption.PREF_ROW_COUNT, value);
  }

  public Theme getTheme() {
    return theme;
  }

  /** Sets the colours and the padding, and the font unless {@link #setFont} has set one. */
  public void setTheme(Theme value) {
    Theme before = theme;
    theme = Objects.requireNonNullElse(value, Theme.DARK);
    applyTheme();
    firePropertyChange("theme", before, theme);
  }

  public double getZoom() {
    return options.get(ViewOption.ZOOM);
  }

  /** Sets what the font's size is multiplied by. It is kept from 0.4 to 6. */
  public void setZoom(double value) {
    options.set(ViewOption.ZOOM, value);
  }

  public Shortcuts getShortcuts() {
    return options.get(ViewOption.SHORTCUTS);
  }

  /** Sets the keys that the component keeps for itself or for the application. Null means none. */
  public void setShortcuts(Shortcuts value) {
    options.set(ViewOption.SHORTCUTS, value);
  }

  public boolean isOptionAsMeta() {
    return options.get(ViewOption.OPTION_AS_META);
  }

  /** Sets whether macOS's Option key is Meta. By default it types the layout's characters. */
  public void setOptionAsMeta(boolean value) {
    options.set(ViewOption.OPTION_AS_META, value);
  }

  public boolean isEditable() {
    return options.get(ViewOption.EDITABLE);
  }

  /**
   * Sets whether keys, pastes and the mouse reach the program. If not, the user can still select,
   * scroll and search, and Tab moves the focus.
   */
  public void setEditable(boolean value) {
    options.set(ViewOption.EDITABLE, value);
  }

  public CursorStyle getCursorStyle() {
    return options.get(ViewOption.CURSOR_STYLE);
  }

  /** Sets the cursor's shape until a program sets one. The default is a blinking block. */
  public void setCursorStyle(CursorStyle value) {
    options.set(ViewOption.CURSOR_STYLE, value);
  }

  public boolean isVisualBell() {
    return options.get(ViewOption.VISUAL_BELL);
  }

  /** Sets whether the bell makes the console flash, as it does by default. */
  public void setVisualBell(boolean value) {
    options.set(ViewOption.VISUAL_BELL, value);
  }

  public boolean isScrollLock() {
    return options.get(ViewOption.SCROLL_LOCK);
  }

  /**
   * Sets whether the view holds still while output arrives. Typing still brings the cursor into
   * view.
   */
  public void setScrollLock(boolean value) {
    options.set(ViewOption.SCROLL_LOCK, value);
  }

  public double getMinimumContrast() {
    return options.get(ViewOption.MINIMUM_CONTRAST);
  }

  /**
   * Sets the least contrast ratio between text and its background, from 1, which changes no colour,
   * to 21. The default is 3.
   */
  public void setMinimumContrast(double value) {
    options.set(ViewOption.MINIMUM_CONTRAST, value);
  }

  public boolean isLigatures() {
    return options.get(ViewOption.LIGATURES);
  }

  /** Sets whether the font's programming ligatures are drawn. By default they are not. */
  public void setLigatures(boolean value) {
    options.set(ViewOption.LIGATURES, value);
  }

  public boolean isReorderRightToLeft() {
    return options.get(ViewOption.REORDER_RIGHT_TO_LEFT);
  }

  /** Sets whether Arabic and Hebrew text is shown from right to left, as it is by default. */
  public void setReorderRightToLeft(boolean value) {
    options.set(ViewOption.REORDER_RIGHT_TO_LEFT, value);
  }

  public boolean isCompletionPopup() {
    return options.get(ViewOption.COMPLETION_POPUP);
  }

  /**
   * Sets whether Tab offers its candidates in a pop-up at the caret, with their documentation. By
   * default they are listed in the console.
   */
  public void setCompletionPopup(boolean value) {
    options.set(ViewOption.COMPLETION_POPUP, value);
  }

  /** Sets the font at a zoom of 1. Characters that it lacks come from the logical fonts. */
  @Override
  public void setFont(Font font) {
    super.setFont(font);
    skin.fontChanged();
  }

  @Override
  public Dimension getPreferredSize() {
    return isPreferredSizeSet()
        ? super.getPreferredSize()
        : skin.sizeOf(getPrefColumnCount(), getPrefRowCount());
  }

  @Override
  public Dimension getMinimumSize() {
    return isMinimumSizeSet() ? super.getMinimumSize() : skin.minimumSize();
  }

  /** The marks and the find bar lie over the other parts. */
  @Override
  public boolean isOptimizedDrawingEnabled() {
    return false;
  }

  @Override
  public void doLayout() {
    skin.layOut();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    skin.paint((Graphics2D) graphics);
  }

  @Override
  public void addNotify() {
    super.addNotify();
    keys.startWatching();
  }

  @Override
  public void removeNotify() {
    keys.stopWatching();
    super.removeNotify();
  }

  @Override
  protected void processKeyEvent(KeyEvent event) {
    keys.beforeListeners(event);
    super.processKeyEvent(event);
    keys.afterInputMaps(event);
  }

  @Override
  protected void processComponentKeyEvent(KeyEvent event) {
    keys.afterListeners(event);
  }

  @Override
  public InputMethodRequests getInputMethodRequests() {
    return keys;
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext = new AccessibleConsole();
    }
    return accessibleContext;
  }

  private final class AccessibleConsole extends AccessibleJComponent {
    private static final long serialVersionUID = 1;

    @Override
    public AccessibleRole getAccessibleRole() {
      return AccessibleRole.TEXT;
    }

    @Override
    public AccessibleText getAccessibleText() {
      return new AccessibleScreen(JConsoleView.this);
    }

    @Override
    public AccessibleStateSet getAccessibleStateSet() {
      AccessibleStateSet states = super.getAccessibleStateSet();
      states.add(AccessibleState.MULTI_LINE);
      if (isEditable()) {
        states.add(AccessibleState.EDITABLE);
      }
      return states;
    }
  }
}
