package org.twinline.swing;

import static org.twinline.swing.SwingMenu.modifiers;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.FocusEvent;
import java.awt.event.InputMethodEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javax.accessibility.AccessibleText;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.twinline.console.CellPosition;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Shortcuts;
import org.twinline.console.contract.Widget;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.css.Theme;
import org.twinline.css.ThemeColor;
import org.twinline.emulator.MouseInput.Button;
import org.twinline.readline.terminal.TerminalSize;

/** A {@link JConsoleView} in a panel that counts as showing, though there is no display. */
final class SwingWidget implements Widget {
  private final Map<String, Object> heard = new ConcurrentHashMap<>();
  private final JPanel panel = call(() -> new JPanel(null));
  private JConsoleView view;

  SwingWidget(int columns, int rows) {
    run(
        () -> {
          view = new JConsoleView();
          view.console().resize(new TerminalSize(columns, rows));
          view.setPrefColumnCount(columns);
          view.setPrefRowCount(rows);
          view.addPropertyChangeListener(
              event -> {
                if (event.getNewValue() instanceof String
                    || event.getNewValue() instanceof Integer) {
                  heard.put(event.getPropertyName(), event.getNewValue());
                }
              });
          panel.add(view);
          panel.addNotify();
          view.setSize(view.getPreferredSize());
          view.doLayout();
        });
  }

  static <T> T call(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, EventQueue::invokeLater).join();
  }

  static void run(Runnable task) {
    CompletableFuture.runAsync(task, EventQueue::invokeLater).join();
  }

  private static <T> T child(Container parent, Class<T> type) {
    return Arrays.stream(parent.getComponents())
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .get();
  }

  /** Delivers an event without the focus manager, and lays out as a window would afterwards. */
  private void fire(AWTEvent event) {
    run(
        () -> {
          KeyboardFocusManager.getCurrentKeyboardFocusManager()
              .redispatchEvent((Component) event.getSource(), event);
          view.doLayout();
        });
  }

  @Override
  public Console console() {
    return view.console();
  }

  @Override
  public Facts facts() {
    return call(
        () -> {
          AccessibleText spoken = view.getAccessibleContext().getAccessibleText();
          var text = new StringBuilder();
          while (text.length() < spoken.getCharCount()) {
            text.append(spoken.getAtIndex(AccessibleText.SENTENCE, text.length()));
          }
          return new Facts(
              view.getTitle(),
              view.getColumns(),
              view.getRows(),
              view.getSelectedText(),
              text.toString(),
              spoken.getCaretPosition());
        });
  }

  @Override
  public Map<String, Object> heard() {
    return call(() -> Map.copyOf(heard));
  }

  @Override
  public int[] cellSize() {
    Dimension size = call(view::getPreferredSize);
    return new int[] {size.width / view.getPrefColumnCount(), size.height / view.getPrefRowCount()};
  }

  @Override
  public void resizeBy(int width, int height) {
    run(
        () -> {
          view.setSize(view.getWidth() + width, view.getHeight() + height);
          view.doLayout();
        });
  }

  @Override
  public boolean press(int code, Held held) {
    var event =
        new KeyEvent(view, KeyEvent.KEY_PRESSED, 0, modifiers(held), code, KeyEvent.CHAR_UNDEFINED);
    fire(event);
    return event.isConsumed();
  }

  @Override
  public void typed(String text, Held held) {
    text.chars()
        .forEach(
            unit ->
                fire(new KeyEvent(view, KeyEvent.KEY_TYPED, 0, modifiers(held), 0, (char) unit)));
  }

  @Override
  public void release(int code, Held held) {
    fire(
        new KeyEvent(
            view, KeyEvent.KEY_RELEASED, 0, modifiers(held), code, KeyEvent.CHAR_UNDEFINED));
  }

  @Override
  public void inputMethod(String committed, String composing) {
    var text = new AttributedString(committed + composing).getIterator();
    fire(
        new InputMethodEvent(
            view,
            InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
            text,
            committed.length(),
            null,
            null));
  }

  @Override
  public void mouse(Gesture gesture, int x, int y, Button button, int clicks, Held held) {
    int type =
        switch (gesture) {
          case PRESS -> MouseEvent.MOUSE_PRESSED;
          case DRAG -> MouseEvent.MOUSE_DRAGGED;
          case RELEASE -> MouseEvent.MOUSE_RELEASED;
          case MOVE -> MouseEvent.MOUSE_MOVED;
        };
    int which =
        switch (button) {
          case LEFT -> MouseEvent.BUTTON1;
          case MIDDLE -> MouseEvent.BUTTON2;
          case RIGHT -> MouseEvent.BUTTON3;
          default -> MouseEvent.NOBUTTON;
        };
    fire(new MouseEvent(view, type, 0, modifiers(held), x, y, x, y, clicks, false, which));
  }

  @Override
  public void wheel(double notches, Held held) {
    fire(
        new MouseWheelEvent(
            view,
            MouseEvent.MOUSE_WHEEL,
            0,
            modifiers(held),
            20,
            20,
            20,
            20,
            0,
            false,
            MouseWheelEvent.WHEEL_UNIT_SCROLL,
            3,
            (int) notches,
            notches));
  }

  @Override
  public void dragScrollBarTo(int line) {
    run(() -> child(view, JScrollBar.class).setValue(line));
  }

  @Override
  public void focus(boolean focused) {
    fire(new FocusEvent(view, focused ? FocusEvent.FOCUS_GAINED : FocusEvent.FOCUS_LOST));
  }

  @Override
  public void perform(ConsoleAction action) {
    run(
        () -> {
          view.perform(action);
          view.doLayout();
        });
  }

  @Override
  public void find(String text) {
    run(() -> view.find(text));
  }

  @Override
  public void pressInFindBar(int code, Held held) {
    JTextField field = call(() -> child(child(view, FindBar.class), JTextField.class));
    fire(
        new KeyEvent(
            field, KeyEvent.KEY_PRESSED, 0, modifiers(held), code, KeyEvent.CHAR_UNDEFINED));
  }

  @Override
  public String findStatus() {
    FindBar bar = call(() -> child(view, FindBar.class));
    return call(() -> bar.isVisible() ? child(bar, JLabel.class).getText() : null);
  }

  @Override
  public String clipboard() {
    return call(view.toolkit::clipboard);
  }

  @Override
  public void setClipboard(String text) {
    run(() -> view.toolkit.setClipboard(text));
  }

  @Override
  public void setEditable(boolean editable) {
    run(() -> view.setEditable(editable));
  }

  @Override
  public void setShortcuts(Shortcuts shortcuts) {
    run(() -> view.setShortcuts(shortcuts));
  }

  @Override
  public void setTheme(String name) {
    run(
        () ->
            view.setTheme(
                Theme.builtIn().stream().filter(t -> t.name().equals(name)).findAny().get()));
  }

  @Override
  public int themeColor(String name) {
    return view.getTheme().argb(ThemeColor.valueOf(name)) & 0xffffff;
  }

  @Override
  public Pixels pixels() {
    var image = new BufferedImage(800, 600, BufferedImage.TYPE_INT_RGB);
    run(
        () -> {
          view.paintComponent(image.createGraphics());
          child(view, MarkLayer.class).paintComponent(image.createGraphics());
        });
    return (x, y) -> image.getRGB(x, y) & 0xffffff;
  }

  @Override
  public Object remove() {
    JConsoleView removed = view;
    if (removed != null) {
      focus(false);
      run(() -> panel.remove(view));
    }
    view = null;
    return removed;
  }

  @Override
  public void addAccelerator(Chord chord, Runnable action) {
    KeyStroke stroke = KeyStroke.getKeyStroke(chord.code(), modifiers(chord.held()));
    run(
        () ->
            panel.registerKeyboardAction(
                event -> action.run(), stroke, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT));
  }

  @Override
  public void consumePresses(int code) {
    run(
        () ->
            view.addKeyListener(
                new KeyAdapter() {
                  @Override
                  public void keyPressed(KeyEvent event) {
                    if (event.getKeyCode() == code) {
                      event.consume();
                    }
                  }
                }));
  }

  @Override
  public Object invoke(String method, Object... arguments) {
    return call(() -> Widget.reflect(view, method, arguments));
  }

  @Override
  public int[] cellBounds(CellPosition cell) {
    return call(() -> view.cellBounds(cell))
        .map(box -> new int[] {box.x, box.y, box.width, box.height})
        .orElse(null);
  }

  @Override
  public List<String> menuWithItem(String label) {
    return call(
        () -> {
          view.getMenuItems().add(new JMenuItem(label));
          return Arrays.stream(SwingMenu.of(view).getSubElements())
              .map(JMenuItem.class::cast)
              .map(item -> item.getText() + "\t" + item.getAccelerator())
              .toList();
        });
  }

  @Override
  public String clipboardHtml() throws Exception {
    return (String) call(view.toolkit::systemClipboard).getData(DataFlavor.allHtmlFlavor);
  }

  @Override
  public String clickMark(int index) {
    MarkLayer layer = call(() -> child(view, MarkLayer.class));
    List<Point> tops = new ArrayList<>();
    run(
        () -> {
          for (int x : new int[] {10, view.getWidth() - 2}) {
            for (int y = 0; y < view.getHeight(); y++) {
              if (layer.equals(view.getComponentAt(x, y))
                  && (y == 0 || !layer.contains(x, y - 1))) {
                tops.add(new Point(x, y));
              }
            }
          }
        });
    Point at = tops.get(index);
    var press =
        new MouseEvent(
            layer,
            MouseEvent.MOUSE_PRESSED,
            0,
            0,
            at.x,
            at.y,
            at.x,
            at.y,
            1,
            false,
            MouseEvent.BUTTON1);
    String tooltip = call(() -> layer.getToolTipText(press));
    fire(press);
    return tooltip;
  }
}
