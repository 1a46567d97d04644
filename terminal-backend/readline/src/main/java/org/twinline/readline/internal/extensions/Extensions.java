package org.twinline.readline.internal.extensions;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.commands.ReadContext;
import org.twinline.readline.internal.completion.ChoiceMenu;
import org.twinline.readline.internal.completion.Inquiries;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.EditMode;
import org.twinline.readline.internal.input.KeymapSelector;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.settings.Settings;

/** All the features beyond GNU Readline, as one mode that lies over emacs or vi. */
public final class Extensions implements EditMode, Definitions {
  private final LineBuffer line;
  private final KeymapSelector keymaps;
  private final DesktopKeys desktopKeys;
  private final PasteDetector pasteDetector;

  /** From the inside out: a later one's variants and keys lie over an earlier one's. */
  private final Extension[] all;

  private @Nullable Overlays overlays;

  public Extensions(
      LineBuffer line,
      KillRing ring,
      Settings settings,
      KeymapSelector keymaps,
      Dispatcher dispatcher,
      PasteReader paste,
      Screen screen,
      ChoiceMenu menu,
      Inquiries inquiries,
      ReadContext context) {
    this.line = line;
    this.keymaps = keymaps;
    desktopKeys = new DesktopKeys(line, ring, settings, dispatcher, paste, context);
    pasteDetector = new PasteDetector(settings, dispatcher);
    all =
        new Extension[] {
          new AutoPairs(line, settings),
          new Menus(menu, inquiries, settings, dispatcher),
          new MultiLine(line, screen, context),
          desktopKeys,
          pasteDetector
        };
  }

  @Override
  public @Nullable Definition define(String name) {
    return Definitions.defineInAny(List.of(all), name);
  }

  /** Pasted text is not indented, paired or completed, and a secret meets no extension. */
  @Override
  public Command variant(String name, Command plain) {
    if (line.isSecret()) {
      return plain;
    } else if (pasteDetector.isInBurst()) {
      return pasteDetector.variant(
          name, desktopKeys.isOn() ? desktopKeys.variant(name, plain) : plain);
    }
    Command command = plain;
    for (Extension extension : all) {
      command = extension.isOn() ? extension.variant(name, command) : command;
    }
    return command;
  }

  @Override
  public void commandFinished(Editor editor) {
    for (Extension extension : all) {
      extension.commandFinished(editor);
    }
  }

  /** Learns that no byte is waiting. */
  public void inputPaused() {
    pasteDetector.inputPaused();
  }

  /** Selects as the mouse does. */
  public void select(int anchor, int point) {
    desktopKeys.select(anchor, point);
  }

  /** Returns the names of the keymaps that lie over the current one, the lowest first. */
  public List<String> overlayNames() {
    List<String> names = List.of();
    for (Extension extension : all) {
      String name = extension.isOn() ? extension.overlay() : null;
      if (name != null) {
        names = new ArrayList<>(names);
        names.add(name);
      }
    }
    return names;
  }

  /** Returns the keymap for a sequence that starts with a byte. */
  public Keymap keymap(int first) {
    List<String> names = overlayNames();
    if (names.isEmpty()) {
      return keymaps.current();
    }
    if (overlays == null) {
      overlays = new Overlays(keymaps);
    }
    return overlays.merge(first, names);
  }

  /** Returns a copy of the current keymap, with the overlays that are on laid over it. */
  public Keymap mergedKeymap() {
    Keymap base = keymaps.current();
    Keymap baseCopy = base.copy();
    var all = new Keymap();
    for (int first = 0; first <= 0xff; first++) {
      Keymap merged = keymap(first);
      Keymap source = merged.equals(base) ? baseCopy : merged;
      var key = KeySequence.of((byte) first);
      Keymap prefix = source.prefix(first);
      Binding binding = source.binding(first);
      if (prefix != null) {
        all.bindPrefix(key, prefix);
      }
      if (binding != null) {
        all.bind(key, binding, source.origin(key));
      }
    }
    return all;
  }
}
