package org.twinline.readline.keymap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One editor's keymaps, by the names that {@code set keymap} takes. Not thread-safe. */
public final class Keymaps {
  /** The name of the keys that lie over the current keymap while {@code desktop-keys} is on. */
  public static final String DESKTOP = "twinline-desktop";

  /** The name of the keys that lie over the current keymap in a read with a validator. */
  public static final String MULTI_LINE = "twinline-multi-line";

  /** The name of the keys that lie over all others while a menu is open. */
  public static final String MENU = "twinline-menu";

  private final Keymap emacsMeta = DefaultBindings.emacsMeta();
  private final Keymap emacsControlX = DefaultBindings.emacsControlX();
  private final Keymap emacs = DefaultBindings.emacs(emacsMeta, emacsControlX);
  private final Keymap viInsert = DefaultBindings.viInsert();
  private final Keymap viCommand = DefaultBindings.viCommand();
  private final Map<String, Keymap> added = new LinkedHashMap<>();

  /** Each is made when it is first asked for, because most editors use none. */
  private final Map<String, Keymap> overlays = new LinkedHashMap<>();

  private Keymaps(String terminalType) {
    TerminalKeys.bind(terminalType, emacs, viInsert, viCommand);
  }

  /** Returns a fresh set with GNU Readline 8.3's default bindings on an xterm. */
  public static Keymaps standard() {
    return standard("xterm");
  }

  /** Returns a fresh set of default bindings, with the editing keys of a type of terminal. */
  public static Keymaps standard(String terminalType) {
    return new Keymaps(terminalType);
  }

  /** Returns the keymap of emacs mode. */
  public Keymap emacs() {
    return emacs;
  }

  /** Returns the keymap of vi mode while inserting. */
  public Keymap viInsert() {
    return viInsert;
  }

  /** Returns the keymap of vi mode after Escape. */
  public Keymap viCommand() {
    return viCommand;
  }

  /** Returns the keymap with this name, in any case, or null. */
  public @Nullable Keymap get(String name) {
    Keymap exact = named(name);
    return exact != null ? exact : named(name.toLowerCase(Locale.ROOT));
  }

  private @Nullable Keymap named(String lowerCase) {
    Keymap builtIn = builtIn(lowerCase);
    return builtIn != null ? builtIn : added.get(lowerCase);
  }

  /**
   * Names a keymap, replacing its earlier name and the name's earlier keymap.
   *
   * @throws IllegalArgumentException if the name or the keymap is a built-in one
   */
  public void add(String name, Keymap keymap) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    if (builtIn(lowerCase) != null) {
      throw new IllegalArgumentException(name + " is the name of a built-in keymap");
    }
    String earlier = nameOf(keymap);
    if (earlier != null && added.remove(earlier) == null) {
      throw new IllegalArgumentException("the built-in keymap " + earlier + " cannot be renamed");
    }
    added.put(lowerCase, keymap);
  }

  /** Returns a keymap's name, as {@link #names} has it, or null if it has none. */
  public @Nullable String nameOf(Keymap keymap) {
    for (String name : names()) {
      if (keymap.equals(get(name))) {
        return name;
      }
    }
    return null;
  }

  /**
   * Returns one name for each keymap, the built-in ones first. {@link #DESKTOP}, {@link
   * #MULTI_LINE} and {@link #MENU} are among them once they have been used.
   */
  public List<String> names() {
    List<String> names =
        new ArrayList<>(List.of("emacs", "emacs-meta", "emacs-ctlx", "vi-insert", "vi-command"));
    names.addAll(overlays.keySet());
    names.addAll(added.keySet());
    return names;
  }

  private @Nullable Keymap builtIn(String name) {
    return switch (name) {
      case "emacs", "emacs-standard" -> emacs;
      case "emacs-meta" -> emacsMeta;
      case "emacs-ctlx" -> emacsControlX;
      case "vi-insert" -> viInsert;
      case "vi", "vi-move", "vi-command" -> viCommand;
      case DESKTOP -> overlays.computeIfAbsent(name, key -> ExtensionBindings.desktop());
      case MULTI_LINE -> overlays.computeIfAbsent(name, key -> ExtensionBindings.multiLine());
      case MENU -> overlays.computeIfAbsent(name, key -> ExtensionBindings.menu());
      default -> null;
    };
  }
}
