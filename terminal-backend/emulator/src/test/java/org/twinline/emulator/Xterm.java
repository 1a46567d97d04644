package org.twinline.emulator;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A real xterm, driven through a pair of named pipes. */
final class Xterm implements AutoCloseable {
  private static final String DONE = "␛[0n";

  private final Process process;
  private final OutputStream output;
  private final InputStream replies;

  Xterm(int columns, int rows, Path folder) throws IOException, InterruptedException {
    new ProcessBuilder("mkfifo", "output", "replies").directory(folder.toFile()).start().waitFor();

    var command = new ArrayList<>(List.of("xterm", "-u8", "-geometry", columns + "x" + rows));
    // The extension makes DECRQCRA a plain sum of character codes.
    for (String resource : List.of("allowWindowOps:true", "checksumExtension:23")) {
      command.addAll(List.of("-xrm", "*" + resource));
    }
    command.addAll(List.of("-e", "sh", "-c", "stty raw -echo; cat output & exec cat >replies"));
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    output = Files.newOutputStream(folder.resolve("output"));
    replies = Files.newInputStream(folder.resolve("replies"));
  }

  static boolean isAvailable() {
    return !System.getenv().getOrDefault("DISPLAY", "").isEmpty()
        && Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "xterm")));
  }

  /** Writes output, in which {@code ␛} stands for ESC, and returns the replies to it. */
  String ask(String text) throws IOException {
    output.write((text + "␛[5n").replace('␛', '\033').getBytes(StandardCharsets.UTF_8));
    var answer = new StringBuilder();
    byte[] buffer = new byte[8192];
    while (!answer.toString().endsWith(DONE)) {
      int count = replies.read(buffer);
      if (count < 0) {
        throw new IOException("xterm ended on " + text);
      }
      answer.append(TestTerminal.visible(Arrays.copyOf(buffer, count)));
    }
    return answer.substring(0, answer.length() - DONE.length());
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    output.close();
    replies.close();
  }
}
