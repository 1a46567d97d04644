package org.twinline.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinline.compatibility.Api.Section;
import org.twinline.compatibility.Declaration.Trait;

/** The rules for which changes can stop a program from compiling or linking. */
final class Breaks {
  private Breaks() {}

  /** Returns a sentence for each break. */
  static List<String> between(Api released, Api current) {
    List<String> breaks = new ArrayList<>();
    for (Section before : released.sections()) {
      String name = before.header().signature();
      current
          .find(name)
          .map(after -> between(before, after))
          .orElse(List.of("is gone, or its kind or type parameters changed"))
          .forEach(problem -> breaks.add(name + ": " + problem));
    }
    return breaks;
  }

  private static List<String> between(Section before, Section after) {
    List<String> breaks = new ArrayList<>(tightened(before.header(), after.header()));
    boolean extensible = before.header().is(Trait.EXTENSIBLE);
    if (extensible && !after.header().is(Trait.EXTENSIBLE)) {
      breaks.add("can no longer be extended or implemented");
    }
    for (Declaration member : before.members()) {
      after
          .find(member.signature())
          .map(kept -> tightened(member, kept))
          .orElse(List.of("is gone or changed"))
          .forEach(problem -> breaks.add(member.signature() + " " + problem));
    }
    for (Declaration member : after.members()) {
      Optional<Declaration> known = before.find(member.signature());
      if (extensible && known.isEmpty() && member.is(Trait.ABSTRACT)) {
        breaks.add(member.signature() + " is abstract, and existing implementations lack it");
      } else if (extensible
          && known.filter(Breaks::isProtectedMethod).isPresent()
          && !member.is(Trait.PROTECTED)) {
        breaks.add(member.signature() + " became public, and existing overrides are protected");
      }
    }
    return breaks;
  }

  private static boolean isProtectedMethod(Declaration member) {
    return member.is(Trait.PROTECTED)
        && !member.is(Trait.FINAL)
        && member.signature().contains("(")
        && !member.signature().startsWith("new");
  }

  private static List<String> tightened(Declaration before, Declaration after) {
    List<String> changes = new ArrayList<>();
    for (Trait trait : List.of(Trait.PROTECTED, Trait.ABSTRACT, Trait.STATIC, Trait.FINAL)) {
      if (after.is(trait) && !before.is(trait)) {
        changes.add("became " + trait.word());
      }
    }
    if (before.is(Trait.STATIC) && !after.is(Trait.STATIC)) {
      changes.add("is no longer static");
    }
    return changes;
  }
}
