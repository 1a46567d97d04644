package org.twinline.jline.internal.compat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;

/**
 * Gives one of JLine's builders the hook that it lacks. The builders are final and have no service
 * interface, so the builder's class is defined here, before its class loader would load it, from
 * JLine's own bytes with one call added: {@code build()} passes its result through the hook.
 */
public final class BuilderPatch {
  private BuilderPatch() {}

  /**
   * Patches the builder of a product: the class of the same name with {@code Builder} appended.
   *
   * @param hook a public class with {@code public static P built(P product, Object builder)}
   * @return false if the builder is loaded already, or cannot be reached
   */
  public static boolean apply(Class<?> product, Class<?> hook) {
    if (product.getModule().isNamed() || hook.getModule().isNamed() || !sees(product, hook)) {
      return false;
    }
    try (InputStream in = product.getResourceAsStream(product.getSimpleName() + "Builder.class")) {
      if (in == null) {
        return false;
      }
      byte[] patched = BuilderClassFile.withHook(in.readAllBytes(), product, hook);
      MethodHandles.privateLookupIn(product, MethodHandles.lookup()).defineClass(patched);
      return true;
    } catch (LinkageError | IllegalAccessException loadedAlready) {
      return false;
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private static boolean sees(Class<?> product, Class<?> hook) {
    try {
      return Class.forName(hook.getName(), false, product.getClassLoader()).equals(hook);
    } catch (ClassNotFoundException inAChildLoader) {
      return false;
    }
  }
}
