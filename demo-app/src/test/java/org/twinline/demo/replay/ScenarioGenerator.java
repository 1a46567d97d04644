package org.twinline.demo.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes random editing runs, as scenarios with no expectations. It needs only the JDK:
 *
 * <pre>java ScenarioGenerator.java SEED COUNT [GROUP...]</pre>
 */
public final class ScenarioGenerator {
  static final List<String> GROUPS =
      List.of("emacs", "unicode", "history", "complete", "settings", "vi");

  private static final List<String> WORDS =
      words(
          "ls git echo foo bar a One TWO x1 42 a-b_c f(x) --force = ; 'two words' README.md /usr/local/bin pri re");
  private static final List<String> FOREIGN_WORDS = words("é größe naïve привет 中 日本語 한글 😀 →");
  private static final List<String> HISTORY =
      List.of(
          "ls -l /tmp",
          "git commit -m 'first draft'",
          "echo one two three",
          "git status",
          "make test",
          "echo Hello World");
  private static final List<String> CANDIDATES =
      words("print println printf private protected public return record while");
  private static final List<String> PROMPTS =
      List.of("> ", "$ ", "demo:1> ", "top\n> ", "\001\033[1;34m\002λ\001\033[0m\002 ");

  /** Keys are spelled with ^ for Control and E for Escape, and a comma separates steps. */
  private static final List<String> EDITING =
      words(
          "^A ^B ^B ^E ^F ^K ^U ^W ^T ^Y ^Y ^_ ^_ ^@ ^? ^? ^L ^M Eb Eb Ef Ed E^? Et Eu El Ec Ey ^Y,Ey E\\ E^I Er"
              + " E[C E[D E[H E[F E[3~ E[1;5C E[1;5D ^X,^X ^],o ^V,^A");

  private static final List<String> COUNTED =
      words("^B ^F ^? ^K ^W ^T ^_ Eb Ef Ed E^? Et Eu Ec E[3~ x");
  private static final List<String> BROWSING =
      words("^P ^N E[A E[A E[B E< E> E. E.,E. E^Y ^M ^M ^O");
  private static final List<String> SEARCH_ENDS = words("^J ^G ^E ^M E[D Eb ^K");
  private static final List<String> SETTINGS =
      List.of(
          "TAB: menu-complete",
          "set show-mode-in-prompt on",
          "set skip-completed-text on",
          "set bell-style none",
          "set menu-complete-display-prefix on",
          "set revert-all-at-newline on",
          "set enable-active-region off",
          "set completion-prefix-display-length 2",
          "set mark-modified-lines on",
          "set show-all-if-unmodified on",
          "set colored-completion-prefix on",
          "set history-preserve-point on",
          "set print-completions-horizontally on",
          "set show-all-if-ambiguous on",
          "\"\\el\": unix-filename-rubout",
          "\"\\ec\": kill-region",
          "\"\\eu\": overwrite-mode",
          "\"\\C-t\": \"()\\C-b\"",
          "\"\\C-k\": kill-whole-line");

  private static final List<String> VI_MOTIONS =
      words("h l w W b B e E ^ $ % ; , | fo Fa te Tr fé");

  /** After a failed search, {@code c} differs between Readline 8.2 and 8.3. These cannot fail. */
  private static final List<String> VI_CHANGES = words("h l w W b B e E 0 ^ $ | 2w 3l 2b c");

  private static final List<String> VI_COUNTED = words("x X p P ~ rZ ré u . k j - + G");
  private static final List<String> VI_EDITS = words("0 d0 y0 D Y dd yy u u U . . k ma `a d`a");
  private static final List<String> VI_CONTROLS =
      words("^H ^K ^T ^U ^W ^Y ^N ^P E[C E[D E[H E[F E[3~");
  private static final List<String> VI_INSERTS = words("i a I A s 2s S C _ 1_ & \\ *");
  private static final List<String> VI_INSERT_KEYS = words("^? ^W ^U ^T ^Y E[D");

  private final Random random;
  private final List<String> steps = new ArrayList<>();
  private boolean foreign;

  private ScenarioGenerator(long seed) {
    random = new Random(seed);
  }

  public static void main(String[] arguments) {
    List<String> groups =
        arguments.length > 2 ? List.of(arguments).subList(2, arguments.length) : GROUPS;
    generate(Long.parseLong(arguments[0]), Integer.parseInt(arguments[1]), groups)
        .forEach(System.out::println);
  }

  /** Returns {@code count} scenarios of each group, each a line of JSON. */
  static List<String> generate(long seed, int count, List<String> groups) {
    var generator = new ScenarioGenerator(seed);
    List<String> scenarios = new ArrayList<>();
    for (String group : groups) {
      for (int i = 0; i < count; i++) {
        scenarios.add(generator.scenario(group, i));
      }
    }
    return scenarios;
  }

  private String scenario(String group, int number) {
    steps.clear();
    steps.add("");
    foreign = group.equals("unicode") || (group.equals("vi") && number % 4 == 0);
    steps.add(text());
    var inputrc = new StringBuilder();
    if (group.equals("vi")) {
      inputrc.append("set editing-mode vi\n");
      steps.add("\033");
    }
    for (int i = 0; group.equals("settings") && i < 5; i++) {
      String setting = pick(SETTINGS);
      // Releases 8.2 and 8.3 disagree when a list's prefix is both coloured and shortened.
      if (!(setting.contains("completion-prefix") && inputrc.indexOf("completion-prefix") >= 0)) {
        inputrc.append(setting).append('\n');
      }
    }
    for (int moves = 4 + random.nextInt(12); moves > 0; moves--) {
      move(group.equals("settings") ? pick(List.of("history", "complete")) : group);
    }
    return String.format(
        "{\"id\":\"%s/%d\",\"cols\":%d,\"rows\":16,\"prompt\":%s,\"inputrc\":%s,\"history\":%s,\"words\":%s,\"steps\":%s}",
        group,
        number,
        pick(List.of(20, 31, 40, 80)),
        quote(prompt(group)),
        quote(inputrc.toString()),
        HISTORY.stream().map(ScenarioGenerator::quote).toList(),
        CANDIDATES.stream().map(ScenarioGenerator::quote).toList(),
        steps.stream().map(keys -> "{\"keys\":" + quote(keys) + "}").toList());
  }

  /** Release 8.2 leaves debris when a line is accepted from a search after a coloured prompt. */
  private String prompt(String group) {
    boolean searches = group.equals("history") || group.equals("settings");
    String prompt = pick(PROMPTS);
    return searches ? prompt.replaceAll("\001.*?\002", "") : prompt;
  }

  private void move(String group) {
    boolean special = random.nextBoolean();
    if (group.equals("vi")) {
      viMove();
    } else if (group.equals("history") && special) {
      historyMove();
    } else if (group.equals("complete") && special) {
      completionMove();
    } else {
      editingMove();
    }
  }

  private void completionMove() {
    String word = pick(words("p pr pri print re w q"));
    steps.add(" " + word);
    // Only release 8.2 inserts a lone match when it is asked for a list after a failed completion.
    keys(pick(words("^I ^I,^I ^I,^I,^I E*" + (word.equals("w") ? "" : " E?"))));
  }

  private void editingMove() {
    int roll = random.nextInt(20);
    if (roll < 4) {
      steps.add(text());
    } else if (roll < 6) {
      keys(pick(words("E2 E3 E-")) + "," + pick(COUNTED));
    } else if (roll < 7) {
      steps.add("\033[200~" + text() + "\033[201~");
    } else {
      keys(pick(EDITING));
    }
  }

  private void historyMove() {
    if (random.nextInt(3) > 0) {
      keys(pick(BROWSING));
      return;
    }
    keys("^R," + pick(words("git e t o zz")));
    for (int more = random.nextInt(3); more > 0; more--) {
      keys(pick(words("^R ^R ^R ^? t")));
    }
    keys(pick(SEARCH_ENDS));
  }

  private void viMove() {
    switch (random.nextInt(20)) {
      case 0, 1, 2, 3 -> viCommand(viCount() + pick(VI_MOTIONS));
      case 4, 5, 6, 7 -> viCommand(viCount() + pick(VI_COUNTED));
      case 8, 9, 10 -> viCommand(pick(VI_EDITS));
      case 11, 12, 13 -> viCommand(viCount() + pick(words("d d y")) + viCount() + pick(VI_MOTIONS));
      case 14 -> keys(pick(VI_CONTROLS));
      case 15, 16 -> viInsert(pick(VI_INSERTS));
      case 17 -> viInsert("c" + pick(VI_CHANGES));
      case 18 -> viInsert(pick(words("\r A")));
      default -> viOddity();
    }
  }

  private void viOddity() {
    if (random.nextBoolean()) {
      // GNU's replace mode mangles all but ASCII.
      viCommand("R" + pick(WORDS) + pick(List.of("", "\177")));
      steps.add("\033");
    } else {
      // 8.2, unlike 8.3, loses the line that a search leaves, so each has a line to itself.
      steps.addAll(List.of("\r", "\033"));
      viCommand("/" + pick(words("git e ^e")) + "\r" + pick(List.of("", "n", "nN")));
      steps.addAll(List.of("\r", "\033"));
    }
  }

  private void viInsert(String command) {
    viCommand(command);
    viCommand(word());
    if (random.nextInt(4) == 0) {
      keys(pick(VI_INSERT_KEYS));
    }
    steps.add("\033");
  }

  private String viCount() {
    return random.nextInt(4) == 0 ? pick(words("2 3 4 12")) : "";
  }

  /** Sends a command's keys one by one, or all at once. */
  private void viCommand(String keys) {
    if (random.nextBoolean()) {
      steps.add(keys);
    } else {
      keys.codePoints().forEach(key -> steps.add(Character.toString(key)));
    }
  }

  private void keys(String spelled) {
    for (String step : spelled.split(",")) {
      String keys = step.startsWith("E") ? "\033" + step.substring(1) : step;
      int caret = keys.indexOf('^');
      steps.add(
          caret < 0 ? keys : keys.substring(0, caret) + (char) (keys.charAt(caret + 1) ^ 0x40));
    }
  }

  private String text() {
    var text = new StringBuilder();
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      text.append(word());
      text.append(count > 1 || random.nextBoolean() ? " " : "");
    }
    return text.toString();
  }

  private String word() {
    return pick(foreign && random.nextBoolean() ? FOREIGN_WORDS : WORDS);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private static String quote(String text) {
    var json = new StringBuilder("\"");
    text.chars()
        .forEach(
            c ->
                json.append(
                    c < ' ' || c > '~' || c == '"' || c == '\\'
                        ? String.format("\\u%04x", c)
                        : Character.toString(c)));
    return json.append('"').toString();
  }
}
