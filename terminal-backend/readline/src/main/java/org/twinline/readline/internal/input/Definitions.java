package org.twinline.readline.internal.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A family of built-in commands. Linking a command takes as long as a hundred keys, so each is
 * defined by itself, when it is first wanted.
 */
public interface Definitions {
  /** Returns the command of this name, or null if the family has none. */
  @Nullable Definition define(String name);

  /** Returns the command of this name from the family that has it, or null if none does. */
  static @Nullable Definition defineInAny(List<? extends Definitions> families, String name) {
    for (Definitions family : families) {
      Definition definition = family.define(name);
      if (definition != null) {
        return definition;
      }
    }
    return null;
  }
}
