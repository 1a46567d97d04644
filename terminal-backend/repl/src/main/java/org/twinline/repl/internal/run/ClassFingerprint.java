package org.twinline.repl.internal.run;

import java.nio.ByteBuffer;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * What tells whether a class that was compiled again has really changed.
 *
 * @param code the class without its debugging information
 * @param firstLine the lowest line number in it
 */
record ClassFingerprint(ByteBuffer code, int firstLine) {
  static ClassFingerprint of(byte[] bytes) {
    var writer = new ClassWriter(0);
    SnippetRewriter.reader(bytes).accept(writer, ClassReader.SKIP_DEBUG);
    var lines = new TreeSet<Integer>();
    var method =
        new MethodVisitor(Opcodes.ASM9) {
          @Override
          public void visitLineNumber(int line, Label start) {
            lines.add(line);
          }
        };
    SnippetRewriter.reader(bytes)
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String type, String signature, String[] exceptions) {
                return method;
              }
            },
            0);
    return new ClassFingerprint(
        ByteBuffer.wrap(writer.toByteArray()), lines.isEmpty() ? 0 : lines.first());
  }
}
