package org.twinline.repl.internal.java;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * An object of the application's that snippets have as a variable.
 *
 * @param type the variable's type, as Java source
 */
public record BoundObject(String name, String type, @Nullable Object value) {
  public BoundObject {
    if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
      throw new IllegalArgumentException("A Java variable cannot be named \"" + name + "\"");
    }
  }

  /** Returns the most useful type of an object that a snippet can name. */
  public static String typeOf(Object value) {
    return nameOf(value.getClass());
  }

  private static String nameOf(Class<?> type) {
    if (type.isArray()) {
      return nameOf(type.getComponentType()) + "[]";
    }
    return withSupertypes(type)
        .filter(BoundObject::isUsable)
        .max(
            Comparator.<Class<?>, Boolean>comparing(type::equals)
                .thenComparingLong(BoundObject::countMethods))
        .<String>map(Class::getCanonicalName)
        .orElse("Object");
  }

  private static long countMethods(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getDeclaringClass() != Object.class)
        .count();
  }

  private static Stream<Class<?>> withSupertypes(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(BoundObject::withSupertypes));
  }

  /** Snippets are in a package, so they cannot name a class that is in none. */
  private static boolean isUsable(Class<?> type) {
    return type.getCanonicalName() != null
        && Modifier.isPublic(type.getModifiers())
        && !type.getPackageName().isEmpty()
        && type.getModule().isExported(type.getPackageName())
        && (type.getEnclosingClass() == null || isUsable(type.getEnclosingClass()));
  }
}
