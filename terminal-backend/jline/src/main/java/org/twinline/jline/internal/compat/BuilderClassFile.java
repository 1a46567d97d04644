package org.twinline.jline.internal.compat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * Renames a builder's {@code build()}, and adds a new one that is {@code return
 * Hook.built(buildUnhooked(), this)}. No existing code changes.
 *
 * <p>This follows chapter 4 of the JVM specification. It uses no bytecode library because it runs
 * among a program's own jars, which often hold an old version of that library.
 */
final class BuilderClassFile {
  private static final int CONSTANT_COUNT_OFFSET = 8;
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int METHOD_REF = 10;
  private static final int NAME_AND_TYPE = 12;
  private static final int ALOAD_0 = 0x2a;
  private static final int ARETURN = 0xb0;
  private static final int INVOKEVIRTUAL = 0xb6;
  private static final int INVOKESTATIC = 0xb8;

  private final ByteBuffer file;
  private final Map<Integer, String> texts = new HashMap<>();
  private final ByteArrayOutputStream addedConstants = new ByteArrayOutputStream();
  private final DataOutputStream constants = new DataOutputStream(addedConstants);
  private int constantCount;

  private BuilderClassFile(byte[] original) {
    file = ByteBuffer.wrap(original.clone());
  }

  static byte[] withHook(byte[] original, Class<?> product, Class<?> hook) throws IOException {
    return new BuilderClassFile(original).rewrite(product.descriptorString(), hook);
  }

  private byte[] rewrite(String product, Class<?> hook) throws IOException {
    file.position(CONSTANT_COUNT_OFFSET);
    constantCount = next();
    readConstants();
    int afterConstants = file.position();
    next(); // Access flags.
    int thisClass = next();
    next(); // Superclass.
    skip(2 * next()); // Interfaces.
    for (int fields = next(); fields > 0; fields--) {
      skip(6);
      skipAttributes();
    }
    int beforeMethods = file.position();
    int methods = next();
    int newName = text("buildUnhooked");
    rename(methods, "()" + product, newName);
    int unhooked = method(thisClass, newName, "()" + product);
    int hookClass = constant(CLASS, text(hook.getName().replace('.', '/')));
    int built = method(hookClass, text("built"), "(" + product + "Ljava/lang/Object;)" + product);
    byte[] build = buildMethod(product, unhooked, built);

    var result = new ByteArrayOutputStream();
    file.putShort(CONSTANT_COUNT_OFFSET, (short) constantCount);
    file.putShort(beforeMethods, (short) (methods + 1));
    result.write(file.array(), 0, afterConstants);
    addedConstants.writeTo(result);
    result.write(file.array(), afterConstants, beforeMethods + 2 - afterConstants);
    result.write(build);
    result.write(file.array(), beforeMethods + 2, file.limit() - beforeMethods - 2);
    return result.toByteArray();
  }

  private void readConstants() throws IOException {
    int index = 1;
    while (index < constantCount) {
      int tag = file.get();
      if (tag == UTF8) {
        var rest = new ByteArrayInputStream(file.array(), file.position(), file.remaining());
        texts.put(index, new DataInputStream(rest).readUTF());
      }
      skip(
          switch (tag) {
            case UTF8 -> next();
            case CLASS, 8, 16, 19, 20 -> 2; // Also a string, method type, module or package.
            case 15 -> 3; // A method handle.
            case LONG, DOUBLE -> 8;
            default -> 4;
          });
      index += tag == LONG || tag == DOUBLE ? 2 : 1;
    }
  }

  private void rename(int methods, String descriptor, int newName) throws IOException {
    for (int i = 0; i < methods; i++) {
      next(); // Access flags.
      int at = file.position();
      String name = texts.get(next());
      if (descriptor.equals(texts.get(next())) && "build".equals(name)) {
        file.putShort(at, (short) newName);
        return;
      }
      skipAttributes();
    }
    throw new IOException("JLine's builder has no method build" + descriptor);
  }

  private byte[] buildMethod(String product, int unhooked, int built) throws IOException {
    var code = ByteBuffer.allocate(9);
    code.put((byte) ALOAD_0).put((byte) INVOKEVIRTUAL).putShort((short) unhooked);
    code.put((byte) ALOAD_0).put((byte) INVOKESTATIC).putShort((short) built).put((byte) ARETURN);
    var bytes = new ByteArrayOutputStream();
    var method = new DataOutputStream(bytes);
    method.writeShort(Modifier.PUBLIC);
    method.writeShort(text("build"));
    method.writeShort(text("()" + product));
    method.writeShort(1); // One attribute.
    method.writeShort(text("Code"));
    method.writeInt(12 + code.limit());
    method.writeShort(2); // The depth of the stack.
    method.writeShort(1); // Local variables.
    method.writeInt(code.limit());
    method.write(code.array());
    method.writeInt(0); // No exception handlers, and no attributes.
    return bytes.toByteArray();
  }

  private int method(int owner, int name, String descriptor) throws IOException {
    return constant(METHOD_REF, owner, constant(NAME_AND_TYPE, name, text(descriptor)));
  }

  private int text(String text) throws IOException {
    constants.writeByte(UTF8);
    constants.writeUTF(text);
    return constantCount++;
  }

  private int constant(int tag, int... references) throws IOException {
    constants.writeByte(tag);
    for (int reference : references) {
      constants.writeShort(reference);
    }
    return constantCount++;
  }

  private void skipAttributes() {
    for (int attributes = next(); attributes > 0; attributes--) {
      next(); // Its name.
      skip(file.getInt());
    }
  }

  private int next() {
    return Short.toUnsignedInt(file.getShort());
  }

  private void skip(int count) {
    file.position(file.position() + count);
  }
}
