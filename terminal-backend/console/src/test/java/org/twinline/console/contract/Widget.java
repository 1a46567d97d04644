package org.twinline.console.contract;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.twinline.console.CellPosition;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Shortcuts;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.console.keys.KeyCodes;
import org.twinline.emulator.MouseInput.Button;

/**
 * A widget on show, worked through its toolkit's own events and its public methods. Each call waits
 * for the UI thread. Points are in pixels from the widget's corner.
 */
public interface Widget {
  /** What the mouse does. */
  enum Gesture {
    PRESS,
    DRAG,
    RELEASE,
    MOVE
  }

  /** The widget's pixels, as {@code 0xRRGGBB}. */
  interface Pixels {
    int at(int x, int y);
  }

  /** The widget's observable properties, and what it tells a screen reader. */
  record Facts(String title, int columns, int rows, String selectedText, String text, int caret) {}

  Console console();

  Facts facts();

  /** Returns the last value that a listener heard, by property name. */
  Map<String, Object> heard();

  /** Returns the width of a cell, and then its height. */
  int[] cellSize();

  void resizeBy(int width, int height);

  /** Fires a press, and returns whether the widget consumed it. */
  boolean press(int code, Held held);

  void typed(String text, Held held);

  void release(int code, Held held);

  void inputMethod(String committed, String composing);

  void mouse(Gesture gesture, int x, int y, Button button, int clicks, Held held);

  void wheel(double notches, Held held);

  void dragScrollBarTo(int line);

  void focus(boolean focused);

  void perform(ConsoleAction action);

  void find(String text);

  void pressInFindBar(int code, Held held);

  /** Returns the find bar's status, or null while the bar is hidden. */
  String findStatus();

  String clipboard();

  void setClipboard(String text);

  String clipboardHtml() throws Exception;

  /** Clicks one of the shown marks, of which icons come before ticks. Returns its tooltip. */
  String clickMark(int index);

  void setEditable(boolean editable);

  void setShortcuts(Shortcuts shortcuts);

  void setTheme(String name);

  /** Gives the window an accelerator, which runs on the UI thread. */
  void addAccelerator(Chord chord, Runnable action);

  /** Has the application consume every press of a key before the console acts on it. */
  void consumePresses(int code);

  /** Calls a public method of the widget by its name, for those that both widgets have alike. */
  Object invoke(String method, Object... arguments);

  /** Returns a cell's x, y, width and height, or null if it is out of view. */
  int[] cellBounds(CellPosition cell);

  /**
   * Returns the context menu's labels, each with the toolkit's name for its shortcut after a tab.
   */
  List<String> menuWithItem(String label);

  /** Returns a colour of the current theme, named as in {@code ThemeColor}. */
  int themeColor(String name);

  Pixels pixels();

  /** Takes the widget out of its window, and forgets it. Returns it for a weak reference. */
  Object remove();

  /** Finds the method for {@link #invoke}, and calls it on this thread. */
  static Object reflect(Object view, String name, Object... arguments) {
    try {
      for (Method method : view.getClass().getDeclaredMethods()) {
        if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
          return method.invoke(view, arguments);
        }
      }
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException problem) {
      throw new AssertionError(problem);
    }
  }

  /** Strikes a key that types a text, which may be empty. */
  default void strike(int code, String text, Held held) {
    press(code, held);
    typed(text, held);
    release(code, held);
  }

  default void type(String text) {
    text.codePoints().forEach(c -> strike(KeyCodes.UNKNOWN, Character.toString(c), Held.NONE));
  }
}
