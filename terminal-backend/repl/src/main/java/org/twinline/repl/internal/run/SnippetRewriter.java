package org.twinline.repl.internal.run;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Changes a snippet's class in two ways. Every method and every loop passes a checkpoint, so that
 * it can be stopped safely. And the standard streams are the REPL's, also in a listener that runs
 * later on another thread.
 */
final class SnippetRewriter {
  private static final String HOOKS = SnippetHooks.class.getName().replace('.', '/');
  private static final Set<String> STREAMS = Set.of("in", "out", "err");
  private static final int MAJOR_VERSION_OFFSET = 6;

  private SnippetRewriter() {}

  /** ASM refuses the version of a newer JDK than it knows, though these edits suit any. */
  static ClassReader reader(byte[] bytes) {
    return new ClassReader(withVersion(bytes.clone(), (short) Opcodes.V17));
  }

  private static byte[] withVersion(byte[] bytes, short major) {
    return ByteBuffer.wrap(bytes).putShort(MAJOR_VERSION_OFFSET, major).array();
  }

  static byte[] rewrite(byte[] original) {
    ClassReader reader = reader(original);
    var writer = new ClassWriter(0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new MethodRewriter(
                super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        },
        0);
    return withVersion(
        writer.toByteArray(), ByteBuffer.wrap(original).getShort(MAJOR_VERSION_OFFSET));
  }

  /** No edit changes the operand stack, so the compiler's stack map frames stay true. */
  private static final class MethodRewriter extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();

    MethodRewriter(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    private void check() {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, "check", "()V", false);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      check();
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        check();
      }
      super.visitJumpInsn(opcode, target);
    }

    // The compiler may let a switch in a loop jump straight to the loop's start.
    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
      check();
      super.visitTableSwitchInsn(min, max, otherwise, targets);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
      check();
      super.visitLookupSwitchInsn(otherwise, keys, targets);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (opcode == Opcodes.GETSTATIC
          && owner.equals("java/lang/System")
          && STREAMS.contains(name)) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, name, "()" + descriptor, false);
      } else {
        super.visitFieldInsn(opcode, owner, name, descriptor);
      }
    }
  }
}
