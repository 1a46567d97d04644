package org.twinline.compatibility;

import com.sun.source.util.JavacTask;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.twinline.compatibility.Api.Section;
import org.twinline.compatibility.Declaration.Trait;

/** Describes one exported type as a program outside its package sees it. */
final class TypeReader {
  private final Elements elements;
  private final Types types;
  private final Signatures signatures;
  private final String ownPrefix;
  private final Set<String> exportedPackages;
  private final Set<String> closedTypes;

  TypeReader(
      JavacTask compiler, String ownPrefix, Set<String> exportedPackages, Set<String> closedTypes) {
    elements = compiler.getElements();
    types = compiler.getTypes();
    signatures = new Signatures(elements, types);
    this.ownPrefix = ownPrefix;
    this.exportedPackages = exportedPackages;
    this.closedTypes = closedTypes;
  }

  static boolean isAccessible(Element element) {
    return has(element, Modifier.PUBLIC) || has(element, Modifier.PROTECTED);
  }

  private static boolean has(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  Section read(TypeElement type) {
    boolean extensible = isExtensible(type);
    Set<Declaration> listed = new LinkedHashSet<>();
    Set<Declaration> inherited = new LinkedHashSet<>();
    addSupertypes(type.asType(), listed, inherited);
    for (Element member : members(type)) {
      Set<Trait> traits = memberTraits(member, extensible);
      boolean required = traits.contains(Trait.ABSTRACT);
      if (required || has(member, Modifier.PUBLIC) || (extensible && isAccessible(member))) {
        var owner = (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
        (required || owner.equals(type) || isHidden(owner) ? listed : inherited)
            .add(new Declaration(traits, signatures.ofMember(type, member)));
      }
    }
    return new Section(
        new Declaration(typeTraits(type, extensible), signatures.ofType(type)),
        List.copyOf(listed),
        List.copyOf(inherited));
  }

  private boolean isExtensible(TypeElement type) {
    return !has(type, Modifier.FINAL)
        && !has(type, Modifier.SEALED)
        && !closedTypes.contains(type.getQualifiedName().toString())
        && (type.getKind().isInterface()
            || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .anyMatch(TypeReader::isAccessible));
  }

  private static Set<Trait> typeTraits(TypeElement type, boolean extensible) {
    Set<Trait> traits = commonTraits(type);
    if (extensible) {
      traits.add(Trait.EXTENSIBLE);
    }
    if (extensible && type.getKind().isClass() && has(type, Modifier.ABSTRACT)) {
      traits.add(Trait.ABSTRACT);
    }
    return traits;
  }

  /** Whether a method is abstract or final matters only where a program can override it. */
  private static Set<Trait> memberTraits(Element member, boolean extensible) {
    Set<Trait> traits = commonTraits(member);
    if (has(member, Modifier.FINAL) && (extensible || member.getKind().isField())) {
      traits.add(Trait.FINAL);
    }
    if (extensible
        && member instanceof ExecutableElement method
        && has(method, Modifier.ABSTRACT)
        && method.getDefaultValue() == null) {
      traits.add(Trait.ABSTRACT);
    }
    return traits;
  }

  private static Set<Trait> commonTraits(Element element) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (has(element, Modifier.PROTECTED)) {
      traits.add(Trait.PROTECTED);
    }
    if (has(element, Modifier.STATIC)) {
      traits.add(Trait.STATIC);
    }
    return traits;
  }

  /** Lists the nearest supertypes that a program can name. The farther ones follow from those. */
  private void addSupertypes(TypeMirror type, Set<Declaration> into, Set<Declaration> inherited) {
    for (TypeMirror supertype : types.directSupertypes(type)) {
      String name = Signatures.name(supertype);
      boolean hidden = isHidden((TypeElement) types.asElement(supertype));
      if (!hidden && !name.equals("Object")) {
        into.add(new Declaration("extends " + name));
      }
      addSupertypes(supertype, hidden ? into : inherited, inherited);
    }
  }

  private boolean isHidden(TypeElement type) {
    String home = elements.getPackageOf(type).getQualifiedName().toString();
    return !isAccessible(type) || (home.startsWith(ownPrefix) && !exportedPackages.contains(home));
  }

  /** Returns the fields, constructors and methods, with those that are inherited. */
  private List<Element> members(TypeElement type) {
    List<? extends Element> all = elements.getAllMembers(type);
    List<ExecutableElement> methods = ElementFilter.methodsIn(all);
    List<Element> members = new ArrayList<>(ElementFilter.fieldsIn(all));
    members.addAll(ElementFilter.constructorsIn(type.getEnclosedElements()));
    for (ExecutableElement method : methods) {
      Element owner = Objects.requireNonNull(method.getEnclosingElement());
      boolean notInherited =
          !owner.equals(type)
              && owner.getKind() == ElementKind.INTERFACE
              && has(method, Modifier.STATIC);
      if (!notInherited
          && methods.stream().noneMatch(other -> elements.overrides(other, method, type))) {
        members.add(method);
      }
    }
    return members;
  }
}
