package org.twinline.compatibility;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One line of an API listing: a module, a type, a member or a supertype.
 *
 * @param signature what must stay letter for letter, unlike the traits, which may be loosened
 */
record Declaration(Set<Trait> traits, String signature) {
  /** A word that comes before a signature. A declaration that is not protected is public. */
  enum Trait {
    PROTECTED,
    /** Applications can extend or implement this type. */
    EXTENSIBLE,
    ABSTRACT,
    STATIC,
    FINAL;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Declaration(String signature) {
    this(Set.of(), signature);
  }

  static Declaration parse(String line) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    String rest = line.strip();
    for (Trait trait : Trait.values()) {
      if (rest.startsWith(trait.word() + " ")) {
        traits.add(trait);
        rest = rest.substring(trait.word().length() + 1);
      }
    }
    return new Declaration(traits, rest);
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  @Override
  public String toString() {
    return traits.stream().sorted().map(trait -> trait.word() + " ").collect(Collectors.joining())
        + signature;
  }
}
