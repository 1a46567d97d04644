package org.twinline.readline.internal.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.extensions.Extensions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.KeyMatcher;
import org.twinline.readline.internal.input.KeymapSelector;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.Desktop;

/** Decides which keymap takes the next key, and tells the terminal which keys the editor wants. */
final class KeyRouting {

  private final CurrentRead current;
  private final Settings settings;
  private final KeymapSelector keymaps;
  private final Dispatcher dispatcher;
  private final BuiltInCommands builtIns;
  private final TerminalControl terminal;
  private final @Nullable Desktop desktop;
  private final BoundKeys boundKeys = new BoundKeys();

  KeyRouting(
      CurrentRead current,
      Settings settings,
      KeymapSelector keymaps,
      Dispatcher dispatcher,
      BuiltInCommands builtIns,
      TerminalControl terminal,
      @Nullable Desktop desktop) {
    this.desktop = desktop;
    this.current = current;
    this.settings = settings;
    this.keymaps = keymaps;
    this.dispatcher = dispatcher;
    this.builtIns = builtIns;
    this.terminal = terminal;
  }

  /**
   * Gives a widget the test for bound keys. Of two editors on one widget, the last to read counts.
   */
  void announce() {
    if (desktop != null) {
      publish();
      desktop.setKeyBindings(boundKeys);
    }
  }

  /** Returns the keymap for a sequence that starts with a byte. */
  Keymap keymap(int first) {
    Read read = current.get();
    if (read != null && read.maskedKeymap != null) {
      return read.maskedKeymap;
    }
    Extensions extensions = builtIns.extensionsInUse();
    // Where Backspace sends Ctrl-H, desktop keys must not take it for Ctrl+Backspace.
    return extensions == null || (read != null && first == read.specialKeys.erase())
        ? keymaps.current()
        : extensions.keymap(first);
  }

  private List<String> overlayNames() {
    Extensions extensions = builtIns.extensionsInUse();
    return extensions == null ? List.of() : extensions.overlayNames();
  }

  /** Returns the name of the keymap whose binding a match has: an overlay, or the current one. */
  String sourceOf(KeyMatcher.Match match) {
    String source = keymaps.currentName();
    for (String name : overlayNames()) {
      Binding bound = Objects.requireNonNull(keymaps.all().get(name)).lookup(match.keys());
      source = bound != null && bound.equals(match.binding()) ? name : source;
    }
    return source;
  }

  /** Brings the terminal up to date, after anything that may have changed the keys. */
  void publish() {
    Read read = current.get();
    Keymap masked = read == null ? null : read.maskedKeymap;
    if (current.wantsKeys() && !dispatcher.isAwaitingKey()) {
      terminal.setSignalKeysEnabled(masked != null || !settings.get(Setting.DESKTOP_KEYS));
    }
    if (desktop == null) {
      return;
    }
    if (masked != null || dispatcher.takesAnyKey()) {
      boundKeys.set(masked, List.of());
      return;
    }
    List<String> overlays = overlayNames();
    boundKeys.set(
        keymaps.current(),
        overlays.isEmpty()
            ? List.of()
            : overlays.stream()
                .map(name -> Objects.requireNonNull(keymaps.all().get(name)))
                .toList());
  }
}
