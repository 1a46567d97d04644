package org.twinline.jline.internal.compat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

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
      byte[] patched = Rewriter.rewrite(in.readAllBytes(), product, hook);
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

  private static final class Rewriter extends ClassVisitor {
    private final String hook;
    private final String hookDescriptor;

    private Rewriter(ClassWriter writer, Class<?> product, Class<?> hook) {
      super(Opcodes.ASM9, writer);
      Type type = Type.getType(product);
      this.hook = Type.getInternalName(hook);
      hookDescriptor = Type.getMethodDescriptor(type, type, Type.getType(Object.class));
    }

    static byte[] rewrite(byte[] builder, Class<?> product, Class<?> hook) {
      var reader = new ClassReader(builder);
      var writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
      reader.accept(new Rewriter(writer, product, hook), 0);
      return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
      if (!name.equals("build") || !descriptor.startsWith("()")) {
        return method;
      }
      return new MethodVisitor(Opcodes.ASM9, method) {
        @Override
        public void visitInsn(int opcode) {
          if (opcode == Opcodes.ARETURN) {
            super.visitVarInsn(Opcodes.ALOAD, 0);
            super.visitMethodInsn(Opcodes.INVOKESTATIC, hook, "built", hookDescriptor, false);
          }
          super.visitInsn(opcode);
        }
      };
    }
  }
}
