package org.twinline.tty.internal.posix;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import java.util.List;

/** Bytes as the C library takes them: ended by a NUL. */
final class CStrings {
  private CStrings() {}

  static Memory of(byte[] text) {
    var memory = new Memory(text.length + 1L);
    memory.clear();
    memory.write(0, text, 0, text.length);
    return memory;
  }

  /** Returns one block that holds the pointers, a null pointer, and then the strings. */
  static Memory array(List<byte[]> texts) {
    long offset = (texts.size() + 1L) * Native.POINTER_SIZE;
    var memory = new Memory(offset + texts.stream().mapToLong(text -> text.length + 1L).sum());
    memory.clear();
    for (int i = 0; i < texts.size(); i++) {
      byte[] text = texts.get(i);
      memory.setPointer((long) i * Native.POINTER_SIZE, memory.share(offset));
      memory.write(offset, text, 0, text.length);
      offset += text.length + 1;
    }
    return memory;
  }
}
