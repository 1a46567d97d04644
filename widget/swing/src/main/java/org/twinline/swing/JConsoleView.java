package org.twinline.swing;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.im.InputMethodRequests;
import java.util.Objects;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import javax.accessibility.AccessibleStateSet;
import javax.accessibility.AccessibleText;
import javax.swing.JComponent;
import javax.swing.plaf.FontUIResource;
import javax.swing.plaf.UIResource;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Shortcuts;
import org.twinline.console.view.Presenter;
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
  final transient SwingHost host = new SwingHost(this);
  final transient Presenter presenter;
  final transient SwingSkin skin;

  private transient Theme theme = Theme.DARK;
  private transient Shortcuts shortcuts = Shortcuts.platformDefault();
  private CursorStyle cursorStyle = CursorStyle.BLINKING_BLOCK;
  private int prefColumnCount;
  private int prefRowCount;
  private double zoom = 1;
  private boolean optionAsMeta;
  private boolean editable = true;
  private boolean visualBell = true;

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
    presenter = new Presenter(console, host, SwingSkin.scheme(theme));
    prefColumnCount = presenter.state().preferredSize().columns();
    prefRowCount = presenter.state().preferredSize().rows();
    skin = new SwingSkin(this, presenter);
    keys = SwingKeys.install(this, presenter);
    SwingMouse.install(this, presenter);
    setOpaque(true);
    applyTheme();
    presenter.start(owner);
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
    if (!now.preferredSize().equals(before.preferredSize())) {
      setPrefColumnCount(now.preferredSize().columns());
      setPrefRowCount(now.preferredSize().rows());
    }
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

  /** Returns the selected text, with wrapped rows joined, or "". */
  public String getSelectedText() {
    return presenter.state().selectedText();
  }

  public int getPrefColumnCount() {
    return prefColumnCount;
  }

  /**
   * Sets the columns of the preferred width. It follows {@link Console#resize}, and a program that
   * may resize the terminal.
   */
  public void setPrefColumnCount(int value) {
    int before = prefColumnCount;
    prefColumnCount = Math.max(1, value);
    revalidate();
    firePropertyChange("prefColumnCount", before, prefColumnCount);
  }

  public int getPrefRowCount() {
    return prefRowCount;
  }

  /** Sets the rows of the preferred height; see {@link #setPrefColumnCount}. */
  public void setPrefRowCount(int value) {
    int before = prefRowCount;
    prefRowCount = Math.max(1, value);
    revalidate();
    firePropertyChange("prefRowCount", before, prefRowCount);
  }

  public Theme getTheme() {
    return theme;
  }

  /** Sets the colours and the padding, and the font unless {@link #setFont} has set one. */
  public void setTheme(Theme value) {
    Theme before = theme;
    theme = Objects.requireNonNull(value, "theme");
    applyTheme();
    firePropertyChange("theme", before, theme);
  }

  public double getZoom() {
    return zoom;
  }

  /** Sets what the font's size is multiplied by. It is kept from 0.4 to 6. */
  public void setZoom(double value) {
    double before = zoom;
    zoom = Presenter.clampZoom(value);
    skin.fontChanged();
    firePropertyChange("zoom", before, zoom);
  }

  public Shortcuts getShortcuts() {
    return shortcuts;
  }

  /** Sets the keys that the component keeps for itself. */
  public void setShortcuts(Shortcuts value) {
    Shortcuts before = shortcuts;
    shortcuts = Objects.requireNonNull(value, "shortcuts");
    presenter.setShortcuts(value);
    firePropertyChange("shortcuts", before, shortcuts);
  }

  public boolean isOptionAsMeta() {
    return optionAsMeta;
  }

  /** Sets whether macOS's Option key is Meta. By default it types the layout's characters. */
  public void setOptionAsMeta(boolean value) {
    boolean before = optionAsMeta;
    optionAsMeta = value;
    presenter.keys().setOptionAsMeta(value);
    firePropertyChange("optionAsMeta", before, optionAsMeta);
  }

  public boolean isEditable() {
    return editable;
  }

  /**
   * Sets whether keys, pastes and the mouse reach the program. If not, the user can still select,
   * scroll and search, and Tab moves the focus.
   */
  public void setEditable(boolean value) {
    boolean before = editable;
    editable = value;
    presenter.setReadOnly(!value);
    firePropertyChange("editable", before, editable);
  }

  public CursorStyle getCursorStyle() {
    return cursorStyle;
  }

  /** Sets the cursor while the program has no wish. The default is a blinking block. */
  public void setCursorStyle(CursorStyle value) {
    CursorStyle before = cursorStyle;
    cursorStyle = Objects.requireNonNull(value, "cursorStyle");
    presenter.setCursorStyle(value);
    firePropertyChange("cursorStyle", before, cursorStyle);
  }

  public boolean isVisualBell() {
    return visualBell;
  }

  /** Sets whether the bell makes the console flash, as it does by default. */
  public void setVisualBell(boolean value) {
    boolean before = visualBell;
    visualBell = value;
    presenter.setVisualBell(value);
    firePropertyChange("visualBell", before, visualBell);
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
        : skin.sizeOf(prefColumnCount, prefRowCount);
  }

  @Override
  public Dimension getMinimumSize() {
    return isMinimumSizeSet() ? super.getMinimumSize() : skin.minimumSize();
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
      if (editable) {
        states.add(AccessibleState.EDITABLE);
      }
      return states;
    }
  }
}
