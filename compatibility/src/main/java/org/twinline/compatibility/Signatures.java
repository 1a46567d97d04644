package org.twinline.compatibility;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Spells declarations. The compiler's own spelling differs from one JDK to the next. */
final class Signatures {
  private final Elements elements;
  private final Types types;

  Signatures(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  String ofType(TypeElement type) {
    String kind =
        switch (type.getKind()) {
          case ANNOTATION_TYPE -> "@interface ";
          case INTERFACE -> "interface ";
          case ENUM -> "enum ";
          case RECORD -> "record ";
          default -> "class ";
        };
    return kind
        + type.getQualifiedName()
        + typeParameters(type.getTypeParameters().stream().map(Element::asType).toList());
  }

  /** Spells a field, method or constructor as {@code owner} has it. The name comes first. */
  String ofMember(TypeElement owner, Element member) {
    TypeMirror type = types.asMemberOf((DeclaredType) owner.asType(), member);
    if (member instanceof VariableElement field) {
      // A constant's value is compiled into the programs that use it.
      Object value = field.getConstantValue();
      return field.getSimpleName()
          + ": "
          + name(type)
          + (value == null ? "" : " = " + elements.getConstantExpression(value));
    }
    var method = (ExecutableType) type;
    boolean constructor = member.getKind() == ElementKind.CONSTRUCTOR;
    String parameters = names(method.getParameterTypes(), ", ");
    List<String> checked =
        method.getThrownTypes().stream().filter(this::isChecked).map(Signatures::name).toList();
    return (constructor ? "new" : member.getSimpleName())
        + typeParameters(method.getTypeVariables())
        + "("
        + (((ExecutableElement) member).isVarArgs()
            ? parameters.replaceFirst("\\[]$", "...")
            : parameters)
        + ")"
        + (constructor ? "" : ": " + name(method.getReturnType()))
        + (checked.isEmpty()
            ? ""
            : checked.stream().sorted().collect(Collectors.joining(", ", " throws ", "")));
  }

  private boolean isChecked(TypeMirror thrown) {
    return !types.isSubtype(thrown, elements.getTypeElement("java.lang.RuntimeException").asType())
        && !types.isSubtype(thrown, elements.getTypeElement("java.lang.Error").asType());
  }

  private static String typeParameters(List<? extends TypeMirror> variables) {
    return variables.isEmpty()
        ? ""
        : variables.stream()
            .map(variable -> name(variable) + bound((TypeVariable) variable))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String bound(TypeVariable variable) {
    String bound = name(variable.getUpperBound());
    return bound.equals("Object") ? "" : " extends " + bound;
  }

  static String name(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> name(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      case INTERSECTION -> names(((IntersectionType) type).getBounds(), " & ");
      case WILDCARD -> wildcard((WildcardType) type);
      case DECLARED, ERROR -> declared((DeclaredType) type);
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  private static String wildcard(WildcardType type) {
    return type.getExtendsBound() != null
        ? "? extends " + name(type.getExtendsBound())
        : type.getSuperBound() != null ? "? super " + name(type.getSuperBound()) : "?";
  }

  private static String declared(DeclaredType type) {
    String name = ((TypeElement) type.asElement()).getQualifiedName().toString();
    return name.replaceFirst("^java\\.lang\\.(?=[A-Z])", "")
        + (type.getTypeArguments().isEmpty()
            ? ""
            : "<" + names(type.getTypeArguments(), ", ") + ">");
  }

  private static String names(List<? extends TypeMirror> list, String separator) {
    return list.stream().map(Signatures::name).collect(Collectors.joining(separator));
  }
}
