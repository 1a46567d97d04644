package org.twinline.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Platform;
import com.sun.jna.StringArray;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Starts a program as the leader of a new session, with a pty as its controlling terminal. */
final class Spawner {
  /** Room for any system's file actions, attributes or signal set. */
  private static final int STRUCT_BYTES = 1024;

  private static final int O_RDWR = 2;
  private static final int SETSIGDEF = 0x04;
  private static final int SETSIGMASK = 0x08;
  private static final int SETSID = Platform.isMac() ? 0x400 : 0x80;
  private static final int CLOEXEC_DEFAULT = Platform.isMac() ? 0x4000 : 0;
  private static final String SHELL = "/bin/sh";
  private static final String DEFAULT_PATH = "/usr/local/bin:/usr/bin:/bin";

  private final List<String> command;
  private final Map<String, String> environment;
  private final Path folder;

  Spawner(List<String> command, Map<String, String> environment, Path folder) {
    this.command = command;
    this.environment = environment;
    this.folder = folder.toAbsolutePath();
  }

  /** Returns the child's process id. */
  int spawn(String tty) throws IOException {
    if (!Platform.isLinux() && !Platform.isMac()) {
      throw failure("children on a pty need Linux or macOS");
    }
    if (!Files.isDirectory(folder)) {
      throw failure("there is no folder " + folder);
    }
    String program = locate();
    int[] pid = new int[1];
    int error;
    if (Platform.isMac()) {
      // macOS opens the files before it starts the session, so the child must open the tty again.
      String script = "exec \"$@\" <>\"$0\" >&0 2>&0";
      error = spawn(pid, SHELL, withArguments(SHELL, "-c", script, tty, program), tty);
    } else {
      error = spawn(pid, program, command, tty);
      if (error == LibC.ENOEXEC) {
        error = spawn(pid, SHELL, withArguments(SHELL, program), tty); // A script with no #! line.
      }
    }
    check(error);
    return pid[0];
  }

  private int spawn(int[] pid, String program, List<String> arguments, String tty)
      throws IOException {
    List<String> variables = new ArrayList<>();
    environment.forEach((name, value) -> variables.add(name + "=" + value));
    try (var actions = new Memory(STRUCT_BYTES);
        var attributes = new Memory(STRUCT_BYTES);
        var ttyName = text(tty);
        var folderName = text(folder.toString());
        var programName = text(program);
        var argv = texts(arguments);
        var envp = texts(variables)) {
      check(LibC.call("posix_spawn_file_actions_init", actions));
      check(LibC.call("posix_spawnattr_init", attributes));
      try {
        addFileActions(actions, ttyName, folderName);
        setAttributes(attributes);
        return LibC.call("posix_spawn", pid, programName, actions, attributes, argv, envp);
      } finally {
        LibC.call("posix_spawnattr_destroy", attributes);
        LibC.call("posix_spawn_file_actions_destroy", actions);
      }
    }
  }

  private void addFileActions(Memory actions, Memory tty, Memory folderName) throws IOException {
    if (!LibC.has("posix_spawn_file_actions_addchdir_np")) {
      throw failure("children on a pty need glibc 2.29, musl 1.1.24 or macOS 10.15");
    }
    check(LibC.call("posix_spawn_file_actions_addchdir_np", actions, folderName));
    check(LibC.call("posix_spawn_file_actions_addopen", actions, 0, tty, O_RDWR, 0));
    check(LibC.call("posix_spawn_file_actions_adddup2", actions, 0, 1));
    check(LibC.call("posix_spawn_file_actions_adddup2", actions, 0, 2));
    if (LibC.has("posix_spawn_file_actions_addclosefrom_np")) {
      check(LibC.call("posix_spawn_file_actions_addclosefrom_np", actions, 3));
    } else if (Platform.isLinux()) {
      for (String name : Objects.requireNonNullElse(new File("/dev/fd").list(), new String[0])) {
        int descriptor = Integer.parseInt(name);
        if (descriptor > 2) {
          check(LibC.call("posix_spawn_file_actions_addclose", actions, descriptor));
        }
      }
    }
  }

  /** Undoes the JVM's blocked and ignored signals, which the child would inherit. */
  private void setAttributes(Memory attributes) throws IOException {
    try (var signals = new Memory(STRUCT_BYTES)) {
      LibC.call("sigemptyset", signals);
      check(LibC.call("posix_spawnattr_setsigmask", attributes, signals));
      LibC.call("sigfillset", signals);
      check(LibC.call("posix_spawnattr_setsigdefault", attributes, signals));
    }
    short flags = (short) (SETSID | SETSIGMASK | SETSIGDEF | CLOEXEC_DEFAULT);
    check(LibC.call("posix_spawnattr_setflags", attributes, flags));
  }

  /** Searches the child's PATH from the child's folder, where posix_spawnp would use the JVM's. */
  private String locate() throws IOException {
    String name = command.get(0);
    try {
      if (name.contains("/")) {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
          throw failure("no such file");
        }
        if (!Files.isRegularFile(file) || !Files.isExecutable(file)) {
          throw failure(Files.isDirectory(file) ? "it is a folder" : "permission denied");
        }
        return file.toString();
      }
      boolean denied = false;
      for (String entry : environment.getOrDefault("PATH", DEFAULT_PATH).split(":", -1)) {
        Path file = folder.resolve(entry).resolve(name);
        if (Files.isRegularFile(file)) {
          if (Files.isExecutable(file)) {
            return file.toString();
          }
          denied = true;
        }
      }
      throw failure(denied ? "permission denied" : "command not found");
    } catch (InvalidPathException problem) {
      throw new IOException("cannot run " + name + ": " + problem.getReason(), problem);
    }
  }

  private List<String> withArguments(String... start) {
    List<String> words = new ArrayList<>(List.of(start));
    words.addAll(command.subList(1, command.size()));
    return words;
  }

  private static Memory text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    var memory = new Memory(bytes.length + 1L);
    memory.write(0, Arrays.copyOf(bytes, bytes.length + 1), 0, bytes.length + 1);
    return memory;
  }

  private StringArray texts(List<String> texts) throws IOException {
    if (texts.stream().anyMatch(text -> text.indexOf('\0') >= 0)) {
      throw failure("an argument or a variable holds a NUL character");
    }
    return new StringArray(texts.toArray(String[]::new), UTF_8.name());
  }

  private void check(int error) throws IOException {
    if (error != 0) {
      throw failure(LibC.describe(error));
    }
  }

  private IOException failure(String reason) {
    return new IOException("cannot run " + command.get(0) + ": " + reason);
  }
}
