package org.twinline.readline.internal.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;

/** Commands by name: the application's own, and behind them the built-in ones. */
public final class CommandTable {
  /** A command with its name and its one-sentence description. */
  public record Entry(String name, String description, Command command) {}

  /** The source of the built-in commands. */
  public interface BuiltIns extends Definitions {
    /** Returns the name of every built-in command, without defining any. */
    Set<String> names();

    /** Returns whether a name is that of a built-in command which GNU Readline lacks. */
    boolean isExtension(String name);

    /** Returns what a built-in command does in the edit modes that are in force. */
    Command variant(String name, Command plain);
  }

  private final BuiltIns builtIns;
  private final Map<String, Entry> builtIn = new HashMap<>();
  private final Map<String, Entry> own = new HashMap<>();

  public CommandTable(BuiltIns builtIns) {
    this.builtIns = builtIns;
  }

  /** Defines an application's command. It hides a built-in one of that name, in every mode. */
  public void defineOwn(String name, String description, Command command) {
    own.put(name, new Entry(name, description, command));
  }

  /** Adds a name for a command, which still counts as having run under its first one. */
  public void defineSynonym(String synonym, Entry entry) {
    boolean isBuiltIn = !own.containsKey(entry.name()) && builtIns.names().contains(entry.name());
    Command command =
        isBuiltIn
            ? (editor, count) -> inMode(builtIn(entry.name())).command().run(editor, count)
            : entry.command();
    own.put(synonym, new Entry(entry.name(), entry.description(), command));
  }

  /**
   * Finds a command as the edit mode has it, in any case. The exact case wins, as some vi names
   * differ in nothing else.
   */
  public @Nullable Entry find(String name) {
    Entry entry = own.isEmpty() ? null : own.get(name);
    if (entry != null) {
      return entry;
    }
    entry = builtIn.get(name);
    if (entry != null || builtIns.names().contains(name)) {
      return inMode(entry != null ? entry : builtIn(name));
    }
    for (String known : new TreeSet<>(names())) {
      if (known.equalsIgnoreCase(name)) {
        return find(known);
      }
    }
    return null;
  }

  /** Returns whether a command is one that Twinline adds to GNU Readline's. */
  public boolean isExtension(String name) {
    return !own.containsKey(name) && builtIns.isExtension(name);
  }

  /** Returns whether {@link #find} would find a command, without defining a built-in one. */
  boolean has(String name) {
    return builtIns.names().contains(name) || find(name) != null;
  }

  public SortedMap<String, String> descriptions() {
    SortedMap<String, String> descriptions = new TreeMap<>();
    builtIns.names().forEach(name -> descriptions.put(name, builtIn(name).description()));
    own.forEach((name, entry) -> descriptions.put(name, entry.description()));
    return descriptions;
  }

  /** Returns the names as they are now. */
  public Set<String> names() {
    Set<String> names = new HashSet<>(builtIns.names());
    names.addAll(own.keySet());
    return names;
  }

  private Entry builtIn(String name) {
    Entry entry = builtIn.get(name);
    if (entry == null) {
      Definition defined = Objects.requireNonNull(builtIns.define(name), name);
      entry = new Entry(name, defined.description(), defined.command());
      builtIn.put(name, entry);
    }
    return entry;
  }

  private Entry inMode(Entry plain) {
    Command variant = builtIns.variant(plain.name(), plain.command());
    return variant.equals(plain.command())
        ? plain
        : new Entry(plain.name(), plain.description(), variant);
  }
}
