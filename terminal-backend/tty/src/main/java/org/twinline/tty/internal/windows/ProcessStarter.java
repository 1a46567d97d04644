package org.twinline.tty.internal.windows;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.twinline.tty.internal.child.Launch;

/** Calls {@code CreateProcessW} for a child on a pseudoconsole. */
final class ProcessStarter {
  private static final int PROC_THREAD_ATTRIBUTE_PSEUDOCONSOLE = 0x20016;
  private static final int CREATE_UNICODE_ENVIRONMENT = 0x400;
  private static final int EXTENDED_STARTUPINFO_PRESENT = 0x80000;
  private static final int STARTF_USESTDHANDLES = 0x100;
  private static final int LONGEST_COMMAND_LINE = 32_766;

  private static final long POINTER = Native.POINTER_SIZE;

  // STARTUPINFOEXW: its size, 3 pointers, 7 numbers, the flags, 2 shorts, 4 pointers, the list.
  private static final long FLAGS_OFFSET = 4 * POINTER + 7 * Integer.BYTES;
  private static final long LIST_OFFSET = 9 * POINTER + 8 * Integer.BYTES;
  private static final long STARTUP_INFO_BYTES = LIST_OFFSET + POINTER;

  private final Launch launch;
  private final String application;
  private final String commandLine;
  private final String variables;

  /** A process that has started. */
  record Started(Pointer handle, long pid) {}

  /** Finds the program and writes its command line. */
  ProcessStarter(Launch launch) throws IOException {
    this.launch = launch;
    String root = Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows");
    Map<String, String> environment = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    environment.putAll(launch.environment());
    environment.putIfAbsent("SystemRoot", root); // Many of Windows's libraries fail without it.
    variables = CommandLine.environmentBlock(environment);

    List<String> arguments = launch.command().subList(1, launch.command().size());
    String system = root + "\\System32";
    String program =
        ProgramFinder.find(launch.command().get(0), launch.folder(), environment, system)
            .toString();
    boolean batch = CommandLine.isBatchFile(program);
    application = batch ? system + "\\cmd.exe" : program;
    commandLine =
        batch
            ? CommandLine.forBatchFile(application, program, arguments)
            : CommandLine.forProgram(program, arguments);
    if (commandLine.length() > LONGEST_COMMAND_LINE) {
      throw new IOException(
          "the command line is longer than " + LONGEST_COMMAND_LINE + " characters");
    }
  }

  Started start(Pointer pseudoconsole) throws IOException {
    try (var size = new Memory(POINTER)) {
      size.clear();
      Kernel32.call("InitializeProcThreadAttributeList", null, 1, 0, size);
      try (var attributes = new Memory(size.getInt(0))) {
        Kernel32.require("InitializeProcThreadAttributeList", attributes, 1, 0, size);
        try {
          Pointer attribute = new Pointer(PROC_THREAD_ATTRIBUTE_PSEUDOCONSOLE);
          Kernel32.require(
              "UpdateProcThreadAttribute",
              attributes,
              0,
              attribute,
              pseudoconsole,
              new Pointer(POINTER),
              null,
              null);
          return create(attributes);
        } finally {
          Kernel32.call("DeleteProcThreadAttributeList", attributes);
        }
      }
    }
  }

  private Started create(Memory attributes) throws IOException {
    try (var startup = new Memory(STARTUP_INFO_BYTES);
        var process = new Memory(2 * POINTER + 2 * Integer.BYTES)) {
      startup.clear();
      startup.setInt(0, (int) STARTUP_INFO_BYTES);
      // A child takes over streams of ours that are redirected, unless it is given null ones.
      // Wine leaves those null, so they are given only when needed.
      startup.setInt(
          FLAGS_OFFSET, Kernel32.standardStreamsAreConsoles() ? 0 : STARTF_USESTDHANDLES);
      startup.setPointer(LIST_OFFSET, attributes);
      Kernel32.require(
          "CreateProcessW",
          new WString(application),
          (commandLine + '\0').toCharArray(),
          null,
          null,
          0,
          EXTENDED_STARTUPINFO_PRESENT | CREATE_UNICODE_ENVIRONMENT,
          variables.toCharArray(),
          launch.inheritsFolder() ? null : new WString(launch.folder().toString()),
          startup,
          process);
      Kernel32.close(process.getPointer(POINTER));
      return new Started(
          process.getPointer(0), Integer.toUnsignedLong(process.getInt(2 * POINTER)));
    }
  }
}
