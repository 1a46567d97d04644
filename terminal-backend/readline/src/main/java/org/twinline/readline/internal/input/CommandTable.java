package org.twinline.readline.internal.input;

import java.util.AbstractSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;

/** Commands by name. */
public final class CommandTable {
  /** A command with its name and its one-sentence description. */
  public record Entry(String name, String description, Command command) {}

  private final Map<String, Entry> entries = new HashMap<>();
  private Families families = Families.NONE;
  private boolean definingFamily;

  /** The built-in commands. Linking one takes about as long as a hundred keys, so they wait. */
  public interface Families {
    Families NONE = table -> false;

    /** Defines one more family, and returns false if none was left. */
    boolean defineNext(CommandTable table);

    /** Returns whether the next family is one that nearly every user needs. */
    default boolean isNextCommon() {
      return false;
    }
  }

  /** Sets what defines built-in commands as they are asked for. */
  public void defineLater(Families waiting) {
    families = waiting;
  }

  /** Uses a pause to define one common family, and returns false if none was waiting. */
  public boolean defineAhead() {
    return families.isNextCommon() && defineNextFamily();
  }

  /** Defines the families that are still waiting. */
  public void defineAll() {
    boolean more = true;
    while (more) {
      more = defineNextFamily();
    }
  }

  public void define(String name, String description, Command command) {
    entries().put(name, new Entry(name, description, command));
  }

  /** Replaces what a defined command does with a version that may call the former one. */
  public void wrap(String name, UnaryOperator<Command> wrapper) {
    Entry entry = Objects.requireNonNull(entries().get(name), name);
    define(name, entry.description(), wrapper.apply(entry.command()));
  }

  /** The entry keeps its first name, under which it counts as having run. */
  public void defineSynonym(String synonym, Entry entry) {
    entries().put(synonym, entry);
  }

  /** Finds a command, in any case. The exact case wins, as some vi names differ in nothing else. */
  public @Nullable Entry find(String name) {
    Entry exact = exactly(name);
    if (exact != null) {
      return exact;
    }
    for (Map.Entry<String, Entry> named : new TreeMap<>(entries).entrySet()) {
      if (named.getKey().equalsIgnoreCase(name)) {
        return named.getValue();
      }
    }
    return null;
  }

  public SortedMap<String, String> descriptions() {
    SortedMap<String, String> descriptions = new TreeMap<>();
    entries().forEach((name, entry) -> descriptions.put(name, entry.description()));
    return descriptions;
  }

  /** Returns a live view of the names. */
  public Set<String> names() {
    return new AbstractSet<>() {
      @Override
      public Iterator<String> iterator() {
        return Collections.unmodifiableSet(entries().keySet()).iterator();
      }

      @Override
      public boolean contains(@Nullable Object name) {
        return name instanceof String text && exactly(text) != null;
      }

      @Override
      public int size() {
        return entries().size();
      }
    };
  }

  private @Nullable Entry exactly(String name) {
    Entry entry = entries.get(name);
    while (entry == null && defineNextFamily()) {
      entry = entries.get(name);
    }
    return entry;
  }

  private Map<String, Entry> entries() {
    defineAll();
    return entries;
  }

  private boolean defineNextFamily() {
    if (definingFamily) {
      return false;
    }
    definingFamily = true;
    try {
      return families.defineNext(this);
    } finally {
      definingFamily = false;
    }
  }
}
