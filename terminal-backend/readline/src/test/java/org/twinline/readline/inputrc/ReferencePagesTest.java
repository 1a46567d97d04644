package org.twinline.readline.inputrc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.twinline.readline.Readline;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.StreamTerminal;
import org.twinline.readline.terminal.TerminalSize;

/** Checks the tables that end two pages of the docs against the code, or rewrites them. */
class ReferencePagesTest {
  private static final String REGENERATE =
      "mvn -q -Dquick test -pl terminal-backend/readline -am -Dtest=ReferencePagesTest -Dregenerate";
  private static final String MARKER = "<!-- The rest is generated: " + REGENERATE + " -->\n";

  private static final Map<String, String> SPECIAL_KEYS =
      Map.ofEntries(
          Map.entry("\\e[A", "Up"),
          Map.entry("\\e[B", "Down"),
          Map.entry("\\e[C", "Right"),
          Map.entry("\\e[D", "Left"),
          Map.entry("\\e[H", "Home"),
          Map.entry("\\e[F", "End"),
          Map.entry("\\e[2~", "Insert"),
          Map.entry("\\e[3~", "Delete"),
          Map.entry("\\e[5~", "PageUp"),
          Map.entry("\\e[6~", "PageDown"),
          Map.entry("\\e[1;3C", "M-Right"),
          Map.entry("\\e[1;3D", "M-Left"),
          Map.entry("\\e[1;5C", "C-Right"),
          Map.entry("\\e[1;5D", "C-Left"),
          Map.entry("\\e[3;5~", "C-Delete"),
          Map.entry("\\e[200~", "Paste"));

  @Test
  void theVariablesAreCurrent() throws IOException {
    var table =
        new StringBuilder("\n| Variable | Value | Default | Meaning |\n|---|---|---|---|\n");
    for (Setting<?> setting : Setting.all()) {
      String initial = new Settings().get(setting.name());
      String shown = initial.isEmpty() ? "unset" : code(initial);
      table.append(row(code(setting.name()), setting.expected(), shown, setting.description()));
    }
    check("inputrc.md", table.toString());
  }

  @Test
  void theCommandsAreCurrent() throws IOException {
    var table =
        new StringBuilder(
            "\n| Command | emacs | vi-insert | vi-command | What it does |\n|---|---|---|---|---|\n");
    var terminal =
        StreamTerminal.open(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            "xterm",
            TerminalSize.DEFAULT);
    try (var readline = Readline.builder(terminal).withoutInputrc().open()) {
      Keymaps maps = Keymaps.standard();
      readline
          .editor()
          .commands()
          .forEach(
              (name, description) ->
                  table.append(
                      row(
                          code(name),
                          keys(maps.emacs(), name),
                          keys(maps.viInsert(), name),
                          keys(maps.viCommand(), name),
                          description)));
    }
    check("commands.md", table.toString());
  }

  private static void check(String page, String table) throws IOException {
    Path file = Path.of(System.getProperty("twinline.root"), "docs", page);
    String text = Files.readString(file);
    assertThat(text).contains(MARKER);
    String current = text.substring(0, text.indexOf(MARKER)) + MARKER + table;
    if (Boolean.getBoolean("regenerate")) {
      Files.writeString(file, current);
    }
    assertThat(Files.readString(file))
        .withFailMessage("docs/%s is stale; run: %s", page, REGENERATE)
        .isEqualTo(current);
  }

  private static String keys(Keymap keymap, String command) {
    List<KeySequence> all = keymap.keysFor(command);
    if (command.equals("self-insert") && !all.isEmpty()) {
      return "other characters";
    }
    List<String> shown = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      boolean continues = i > 0 && follows(all.get(i - 1), all.get(i));
      boolean inside = continues && i + 1 < all.size() && follows(all.get(i), all.get(i + 1));
      String key = inside ? "…" : code(name(all.get(i)));
      if (inside ? !shown.get(shown.size() - 1).equals(key) : !shown.contains(key)) {
        shown.add(key);
      }
    }
    return String.join(" ", shown).replace(" … ", "…");
  }

  /** Returns whether two sequences are neighbours in a run of digits or of capitals. */
  private static boolean follows(KeySequence first, KeySequence second) {
    byte[] next = first.toBytes();
    int last = ++next[next.length - 1];
    return (Character.isDigit(last) || Character.isUpperCase(last))
        && second.equals(KeySequence.of(next));
  }

  private static String name(KeySequence keys) {
    String special = SPECIAL_KEYS.get(keys.toString().replace("\\eO", "\\e["));
    if (special != null) {
      return special;
    }
    String last = name(keys.get(keys.length() - 1));
    return keys.length() == 1
        ? last
        : keys.get(0) == 0x1B ? "M-" + last : name(keys.get(0)) + " " + last;
  }

  private static String name(int key) {
    return switch (key) {
      case '\t' -> "Tab";
      case '\r' -> "Enter";
      case 0x1B -> "Escape";
      case ' ' -> "Space";
      case 0x7F -> "Backspace";
      default -> key < ' ' ? "C-" + Character.toLowerCase((char) (key | 0x40)) : "" + (char) key;
    };
  }

  private static String code(String text) {
    return text.contains("`") ? "`` " + text + " ``" : "`" + text + "`";
  }

  private static String row(String... cells) {
    return List.of(cells).stream()
        .map(cell -> cell.replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |\n"));
  }
}
