package org.twinline.shell.internal.complete;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.twinline.shell.Action;
import org.twinline.shell.internal.ShellState;

/** The names of each {@link Action} that is a plain list. */
final class Names {
  private static final String SIGNALS =
      "ABRT ALRM BUS CHLD CONT FPE HUP ILL INT KILL PIPE PROF QUIT SEGV STOP SYS TERM TRAP TSTP TTIN"
          + " TTOU URG USR1 USR2 VTALRM WINCH XCPU XFSZ";

  private final ShellState state;

  Names(ShellState state) {
    this.state = state;
  }

  Collection<String> of(Action action) {
    Collection<String> supplied = state.names().get(action);
    if (supplied != null) {
      return supplied;
    }
    Set<String> exported = state.environment().variables().keySet();
    return switch (action) {
      case ALIAS -> state.aliases().keySet();
      case BINDING -> state.editor().commands().keySet();
      case ENABLED ->
          of(Action.BUILTIN).stream().filter(name -> !of(Action.DISABLED).contains(name)).toList();
      case EXPORT -> exported;
      case VARIABLE ->
          Stream.concat(exported.stream(), state.ownVariables().keySet().stream()).toList();
      case GROUP -> table("/etc/group", ":").map(fields -> fields.get(0)).toList();
      case SERVICE -> table("/etc/services", "\\s+").map(fields -> fields.get(0)).toList();
      case HOSTNAME ->
          table(state.variable("HOSTFILE", "/etc/hosts"), "\\s+")
              .flatMap(fields -> fields.stream().skip(isAddress(fields.get(0)) ? 1 : 0))
              .toList();
      case SIGNAL -> Stream.of(SIGNALS.split(" ", -1)).map(name -> "SIG" + name).toList();
      default -> List.of();
    };
  }

  private static boolean isAddress(String field) {
    return field.contains(":") || field.matches("[\\d.]+");
  }

  /** Reads a system file's rows without their comments. A file that is not there has none. */
  private Stream<List<String>> table(String name, String separator) {
    Path file = state.file(name);
    try {
      return (file == null ? "" : new String(Files.readAllBytes(file), UTF_8))
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .map(line -> List.of(line.split(separator, -1)));
    } catch (IOException unreadable) {
      return Stream.empty();
    }
  }
}
