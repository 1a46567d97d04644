package org.twinline.compatibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What programs can use of some modules. Its text form has a line for each declaration. */
record Api(List<Section> sections) {
  private static final String INDENT = "  ";

  /**
   * A module or a type.
   *
   * @param members the lines that are listed under it
   * @param inherited what it also has, from supertypes that are listed elsewhere or are not ours
   */
  record Section(Declaration header, List<Declaration> members, List<Declaration> inherited) {
    Optional<Declaration> find(String signature) {
      return Stream.concat(members.stream(), inherited.stream())
          .filter(member -> member.signature().equals(signature))
          .findFirst();
    }
  }

  static Api parse(String text) {
    List<Section> sections = new ArrayList<>();
    for (String line : text.lines().toList()) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      if (!line.startsWith(INDENT)) {
        sections.add(new Section(Declaration.parse(line), new ArrayList<>(), List.of()));
      } else if (sections.isEmpty()) {
        throw new IllegalArgumentException("A member comes before any type: " + line.strip());
      } else {
        sections.get(sections.size() - 1).members().add(Declaration.parse(line));
      }
    }
    return new Api(sections);
  }

  Optional<Section> find(String signature) {
    return sections.stream()
        .filter(section -> section.header().signature().equals(signature))
        .findFirst();
  }

  /** Returns the lines that another API lacks, each under its module or type. */
  Api without(Api other) {
    List<Section> rest = new ArrayList<>();
    for (Section section : sections) {
      Optional<Section> known = other.find(section.header().signature());
      List<Declaration> members = new ArrayList<>(section.members());
      known.ifPresent(same -> members.removeAll(same.members()));
      if (!members.isEmpty() || !known.map(Section::header).equals(Optional.of(section.header()))) {
        rest.add(new Section(section.header(), members, List.of()));
      }
    }
    return new Api(rest);
  }

  String text() {
    var text = new StringBuilder();
    for (Section section : sections) {
      text.append('\n').append(section.header()).append('\n');
      section.members().stream()
          .sorted(Comparator.comparing(Declaration::signature))
          .forEach(member -> text.append(INDENT).append(member).append('\n'));
    }
    return text.toString();
  }
}
