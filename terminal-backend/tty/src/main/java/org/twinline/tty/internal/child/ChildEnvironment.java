package org.twinline.tty.internal.child;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.twinline.readline.terminal.Terminal;
import org.twinline.tty.internal.driver.Platform;

/** A child's variables. Those that describe a terminal describe the child's, and not ours. */
public final class ChildEnvironment {
  private static final String TYPE = "xterm-256color";
  private static final String COLORS = "truecolor";

  /** What terminals and multiplexers set, so that programs can recognise them or talk to them. */
  private static final Pattern TERMINAL_IDENTITY =
      Pattern.compile(
          "COLORTERM|COLORFGBG|TERMCAP|WINDOWID|TERM_(PROGRAM|PROGRAM_VERSION|SESSION_ID|FEATURES)"
              + "|TERMINAL_EMULATOR|LC_TERMINAL(_VERSION)?|XTERM_(VERSION|LOCALE|SHELL)|VTE_VERSION"
              + "|TMUX|TMUX_PANE|STY|INSIDE_EMACS|WT_(SESSION|PROFILE_ID)|ConEmu.*"
              + "|(KONSOLE|GNOME_TERMINAL|KITTY|ITERM|WEZTERM|ALACRITTY|GHOSTTY)_.*");

  private ChildEnvironment() {}

  /** Returns this process's variables, as a child on a new pty should have them. */
  public static Map<String, String> inherited() {
    return inherited(System.getenv(), Platform.isWindows());
  }

  static Map<String, String> inherited(Map<String, String> ours, boolean ignoreCase) {
    Map<String, String> variables =
        ignoreCase ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new TreeMap<>();
    variables.putAll(ours);
    variables.keySet().removeIf(TERMINAL_IDENTITY.asMatchPredicate());
    // These would override the pty's own size.
    variables.remove("COLUMNS");
    variables.remove("LINES");
    variables.put("TERM", TYPE);
    variables.put("COLORTERM", COLORS);
    return variables;
  }

  /** Changes the variables for a child whose output is passed on to a terminal. */
  public static void describe(Terminal terminal, Map<String, String> variables) {
    variables.put("TERM", terminal.type());
    if (terminal.isInheritedByChildren() || !terminal.type().equals(TYPE)) {
      variables.remove("COLORTERM", COLORS);
    }
    if (terminal.isInheritedByChildren()) {
      System.getenv().entrySet().stream()
          .filter(ours -> TERMINAL_IDENTITY.matcher(ours.getKey()).matches())
          .forEach(ours -> variables.putIfAbsent(ours.getKey(), ours.getValue()));
    }
  }

  /** Returns whether a variable can have this name. Windows keeps a drive's folder in "=C:". */
  public static boolean isName(String name) {
    return !name.isEmpty() && name.indexOf('=', Platform.isWindows() ? 1 : 0) < 0;
  }
}
