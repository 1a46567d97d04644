package org.twinline.console.device;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.CompletionMenu;
import org.twinline.readline.terminal.Desktop;
import org.twinline.readline.terminal.PointMover;

/** What a line editor and the console's widget know of each other beyond bytes. */
public final class EditorLink implements Desktop {
  private final Supplier<@Nullable Display> display;
  private final BooleanSupplier hasKeyboard;
  private volatile @Nullable Predicate<byte[]> bindings;
  private volatile @Nullable PointMover pointMover;
  private volatile boolean menuWanted;
  private volatile @Nullable CompletionMenu menu;

  /**
   * Creates a link that no editor has used yet.
   *
   * @param hasKeyboard whether keys go to the editor, and not to an attached pty
   */
  EditorLink(Supplier<@Nullable Display> display, BooleanSupplier hasKeyboard) {
    this.display = display;
    this.hasKeyboard = hasKeyboard;
  }

  @Override
  public void setKeyBindings(@Nullable Predicate<byte[]> isBound) {
    bindings = isBound;
  }

  /** Returns the test for keys that the editor binds, or nothing if no editor gets the keys. */
  public Optional<Predicate<byte[]>> bindings() {
    return hasKeyboard.getAsBoolean() ? Optional.ofNullable(bindings) : Optional.empty();
  }

  void setPointMover(@Nullable PointMover mover) {
    pointMover = mover;
  }

  /** Returns the way to move point, or nothing if no line is being edited. */
  public Optional<PointMover> pointMover() {
    return hasKeyboard.getAsBoolean() ? Optional.ofNullable(pointMover) : Optional.empty();
  }

  @Override
  public boolean copy(String text) {
    return tell(widget -> widget.copy(text));
  }

  @Override
  public boolean requestPaste() {
    return tell(Display::paste);
  }

  /** Sets whether the widget shows the editor's completion menu as a pop-up. */
  public void setMenuWanted(boolean wanted) {
    menuWanted = wanted;
  }

  @Override
  public boolean wantsMenu() {
    return menuWanted && display.get() != null;
  }

  @Override
  public boolean showMenu(@Nullable CompletionMenu shown) {
    boolean taken = wantsMenu();
    menu = taken ? shown : null;
    return taken && tell(Display::changed);
  }

  /** Returns the menu that the widget has undertaken to show, if one is open. */
  public @Nullable CompletionMenu menu() {
    return menu;
  }

  private boolean tell(Consumer<Display> message) {
    Display widget = display.get();
    if (widget != null) {
      message.accept(widget);
    }
    return widget != null;
  }
}
