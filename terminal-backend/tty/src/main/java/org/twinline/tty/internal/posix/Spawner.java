package org.twinline.tty.internal.posix;

import com.sun.jna.Memory;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.tty.internal.child.Launch;
import org.twinline.tty.internal.driver.LocaleCharset;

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

  private final Launch launch;
  private final List<String> command;
  private final Charset charset = LocaleCharset.current();

  Spawner(Launch launch) {
    this.launch = launch;
    this.command = launch.command();
  }

  /** Returns the child's process id. */
  int spawn(String tty) throws IOException {
    if (!Platform.isLinux() && !Platform.isMac()) {
      throw launch.failure("children on a pty need Linux or macOS");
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
    try (var actions = new Memory(STRUCT_BYTES);
        var attributes = new Memory(STRUCT_BYTES);
        var ttyName = CStrings.of(tty.getBytes(charset));
        var folderName = CStrings.of(launch.folder().toString().getBytes(charset));
        var programName = CStrings.of(program.getBytes(charset));
        var argv = CStrings.array(arguments.stream().map(word -> word.getBytes(charset)).toList());
        var envp = CStrings.array(EnvironmentBytes.of(launch.environment(), charset))) {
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
      throw launch.failure("children on a pty need glibc 2.29, musl 1.1.24 or macOS 10.15");
    }
    if (!launch.inheritsFolder()) {
      check(LibC.call("posix_spawn_file_actions_addchdir_np", actions, folderName));
    }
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
        Path file = launch.folder().resolve(name);
        if (!Files.exists(file)) {
          throw launch.failure("no such file");
        }
        if (!Files.isRegularFile(file) || !Files.isExecutable(file)) {
          throw launch.failure(Files.isDirectory(file) ? "it is a folder" : "permission denied");
        }
        return file.toString();
      }
      boolean denied = false;
      for (String entry : launch.environment().getOrDefault("PATH", DEFAULT_PATH).split(":", -1)) {
        Path folder = folderOnPath(entry);
        Path file = folder == null ? null : folder.resolve(name);
        if (file != null && Files.isRegularFile(file)) {
          if (Files.isExecutable(file)) {
            return file.toString();
          }
          denied = true;
        }
      }
      throw launch.failure(denied ? "permission denied" : "command not found");
    } catch (InvalidPathException problem) {
      throw launch.failure(problem.getReason(), problem);
    }
  }

  /** Returns null for a folder that the JVM cannot name in this locale. */
  private @Nullable Path folderOnPath(String entry) {
    try {
      return launch.folder().resolve(entry);
    } catch (InvalidPathException unnameable) {
      return null;
    }
  }

  private List<String> withArguments(String... start) {
    List<String> words = new ArrayList<>(List.of(start));
    words.addAll(command.subList(1, command.size()));
    return words;
  }

  private void check(int error) throws IOException {
    if (error != 0) {
      throw launch.failure(LibC.describe(error));
    }
  }
}
