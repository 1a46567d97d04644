package org.twinline.bench.tty;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** Writes a prompt and waits, with no editor: the least time that a Java program can take. */
public final class BareJvm {
  private BareJvm() {}

  public static void main(String[] arguments) throws IOException {
    new FileOutputStream(FileDescriptor.out).write(new byte[] {'>', ' '});
    System.exit(System.in.read());
  }
}
