package org.twinline.readline.keymap;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Maps key sequences to bindings. Each keymap is one level of a tree: a byte has a binding, leads
 * to a further keymap, or both. With both, the binding applies when no longer sequence follows.
 *
 * <p>Not thread-safe.
 */
public final class Keymap {
  /** The most bytes that a bound sequence may have. */
  public static final int MAX_SEQUENCE_LENGTH = 256;

  private static final int KEYS = 256;

  private final @Nullable Binding[] bindings = new Binding[KEYS];
  private final @Nullable Keymap[] prefixes = new Keymap[KEYS];
  private @Nullable Origin @Nullable [] origins;

  /** Whether this level exists only to hold longer sequences, and so goes when the last does. */
  private boolean implied;

  /** Creates a keymap with nothing bound. */
  public Keymap() {}

  /** Returns a new keymap in which printable characters insert themselves. */
  public static Keymap selfInserting() {
    var keymap = new Keymap();
    var insert = new Binding.Command("self-insert");
    keymap.bindRange(' ', '~', insert);
    keymap.bindRange(0x80, 0xFF, insert);
    return keymap;
  }

  /** Returns the binding of one byte, from 0 to 255, or null. */
  public @Nullable Binding binding(int key) {
    return bindings[key];
  }

  /** Returns the keymap for the bytes that follow {@code key}, or null if it begins no sequence. */
  public @Nullable Keymap prefix(int key) {
    return prefixes[key];
  }

  /** Returns the binding of exactly this sequence, or null. */
  public @Nullable Binding lookup(KeySequence keys) {
    Keymap level = levelOf(keys);
    return level == null ? null : level.bindings[last(keys)];
  }

  /** Returns whether longer sequences begin with this one. */
  public boolean isPrefix(KeySequence keys) {
    Keymap level = levelOf(keys);
    return level != null && level.prefixes[last(keys)] != null;
  }

  /** Returns the inputrc line that bound this sequence, or null if none did. */
  public @Nullable Origin origin(KeySequence keys) {
    Keymap level = levelOf(keys);
    return level == null || level.origins == null ? null : level.origins[last(keys)];
  }

  /** Binds keys, in the notation of {@link KeySequence#parse}, to a command. */
  public void bind(String keys, String commandName) {
    bind(KeySequence.parse(keys), new Binding.Command(commandName));
  }

  /**
   * Binds a sequence. Longer and shorter ones keep their bindings.
   *
   * @throws IllegalArgumentException if it is empty or longer than {@link #MAX_SEQUENCE_LENGTH}
   */
  public void bind(KeySequence keys, Binding binding) {
    bind(keys, binding, null);
  }

  /** Binds a sequence and records which line asked for it. */
  public void bind(KeySequence keys, Binding binding, @Nullable Origin origin) {
    makeLevelOf(keys).put(last(keys), binding, origin);
  }

  /** Makes a sequence lead to another keymap, which is shared and not copied. */
  public void bindPrefix(KeySequence keys, Keymap keymap) {
    Keymap level = makeLevelOf(keys);
    level.put(last(keys), null, null);
    level.prefixes[last(keys)] = keymap;
    keymap.implied = false;
  }

  /** Removes the binding of keys in the notation of {@link KeySequence#parse}. */
  public void unbind(String keys) {
    unbind(KeySequence.parse(keys));
  }

  /** Removes the binding of exactly this sequence, if it has one. */
  public void unbind(KeySequence keys) {
    if (keys.length() > 0) {
      unbind(keys, 0);
    }
  }

  private void unbind(KeySequence keys, int index) {
    int key = keys.get(index);
    Keymap next = prefixes[key];
    if (index == keys.length() - 1) {
      put(key, null, null);
    } else if (next != null && index < MAX_SEQUENCE_LENGTH) {
      next.unbind(keys, index + 1);
      if (next.implied && next.isEmpty()) {
        prefixes[key] = null;
      }
    }
  }

  /** Removes every binding to a command. */
  public void unbindCommand(String commandName) {
    for (KeySequence keys : keysFor(commandName)) {
      unbind(keys);
    }
  }

  /** Returns whether no key has a binding or begins a sequence. */
  public boolean isEmpty() {
    for (int key = 0; key < KEYS; key++) {
      if (bindings[key] != null || prefixes[key] != null) {
        return false;
      }
    }
    return true;
  }

  /** Returns the sequences that run a command, in byte order. */
  public List<KeySequence> keysFor(String commandName) {
    List<KeySequence> found = new ArrayList<>();
    for (Map.Entry<KeySequence, Binding> entry : bindings().entrySet()) {
      if (entry.getValue() instanceof Binding.Command command
          && command.name().equals(commandName)) {
        found.add(entry.getKey());
      }
    }
    return found;
  }

  /**
   * Returns a snapshot of every binding. A prefix that leads back to its own keymap is left out.
   */
  public SortedMap<KeySequence, Binding> bindings() {
    SortedMap<KeySequence, Binding> found = new TreeMap<>();
    collect(KeySequence.EMPTY, new ArrayList<>(), found);
    return found;
  }

  private void collect(KeySequence before, List<Keymap> path, Map<KeySequence, Binding> found) {
    path.add(this);
    for (int key = 0; key < KEYS; key++) {
      Binding binding = bindings[key];
      if (binding != null) {
        found.put(before.then(key), binding);
      }
      Keymap next = prefixes[key];
      if (next != null && !path.contains(next)) {
        next.collect(before.then(key), path, found);
      }
    }
    path.remove(path.size() - 1);
  }

  /** Returns a copy that shares no level with this keymap. */
  public Keymap copy() {
    return copy(new IdentityHashMap<>());
  }

  private Keymap copy(IdentityHashMap<Keymap, Keymap> copies) {
    Keymap known = copies.get(this);
    if (known != null) {
      return known;
    }
    var copy = new Keymap();
    copies.put(this, copy);
    System.arraycopy(bindings, 0, copy.bindings, 0, KEYS);
    copy.origins = origins == null ? null : origins.clone();
    copy.implied = implied;
    for (int key = 0; key < KEYS; key++) {
      Keymap next = prefixes[key];
      copy.prefixes[key] = next == null ? null : next.copy(copies);
    }
    return copy;
  }

  void bindRange(int first, int last, Binding binding) {
    for (int key = first; key <= last; key++) {
      bindings[key] = binding;
    }
  }

  private void put(int key, @Nullable Binding binding, @Nullable Origin origin) {
    bindings[key] = binding;
    if (origins == null && origin != null) {
      origins = new Origin[KEYS];
    }
    if (origins != null) {
      origins[key] = origin;
    }
  }

  /** Returns the level that holds a sequence's last byte, or null if there is none. */
  private @Nullable Keymap levelOf(KeySequence keys) {
    Keymap level = keys.length() == 0 ? null : this;
    for (int i = 0; level != null && i < keys.length() - 1; i++) {
      level = level.prefixes[keys.get(i)];
    }
    return level;
  }

  private Keymap makeLevelOf(KeySequence keys) {
    if (keys.length() == 0 || keys.length() > MAX_SEQUENCE_LENGTH) {
      throw new IllegalArgumentException(
          "a key sequence has 1 to " + MAX_SEQUENCE_LENGTH + " bytes, not " + keys.length());
    }
    Keymap level = this;
    for (int i = 0; i < keys.length() - 1; i++) {
      Keymap next = level.prefixes[keys.get(i)];
      if (next == null) {
        next = new Keymap();
        next.implied = true;
        level.prefixes[keys.get(i)] = next;
      }
      level = next;
    }
    return level;
  }

  private static int last(KeySequence keys) {
    return keys.get(keys.length() - 1);
  }
}
