package org.twinline.readline.inputrc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Origin;
import org.twinline.readline.settings.Setting;

class GrammarTest {
  private final Fixture rc = new Fixture();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          CONTROL-O: Backward-Word                 | \\C-o      | backward-word
          Ctrl-o:backward-word # note              | \\C-o      | backward-word
          \\C-o: backward-word it’s ignored        | \\C-o      | backward-word
          Meta-o: backward-word                    | \\eo       | backward-word
          "\\M-o": backward-word                   | \\eo       | backward-word
          Control-Meta-t: "x"                      | \\e\\C-t   | "x"
          M-Rubout: "x"                            | \\e\\d     | "x"
          M--: "x"                                 | \\e-       | "x"
          C-SPC: "x"                               | \\0        | "x"
          é: "x"                                   | é          | "x"
          "\\C-x\\"": 'a\\'"b' c                   | \\C-x"     | "a'\\"b"
          "a: #": "“ # ”"                          | a: #       | "“ # ”"
          "\\C-a":                                 | \\C-a      | unbound
          "\\C-a": # nothing                       | \\C-a      | unbound
          "\\C-x":                                 | \\C-x      | ""
          C-o: prefix-meta                         | \\C-of     | forward-word
          C-o: vi-bword                            | \\C-o      | vi-bWord
          """)
  void binds(String line, String keys, String binding) {
    assertThat(rc.parse(line)).isEmpty();
    assertThat(rc.bound(keys)).isEqualTo(binding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          SET Visible-Stats                        | visible-stats       | on
          set visible-stats # note                 | visible-stats       | on
          set bell-style VISIBLE # note            | bell-style          | visible
          set bell-style "none"                    | bell-style          | none
          set comment-begin # # note               | comment-begin       | #
          set comment-begin -- #                   | comment-begin       | -- #
          set comment-begin a b#c # note           | comment-begin       | a b#c
          set comment-begin "a # b" note           | comment-begin       | a # b
          set comment-begin 'a'                    | comment-begin       | 'a'
          set emacs-mode-string \\1\\e[6 q\\2      | emacs-mode-string   | \\C-a\\e[6 q\\C-b
          set isearch-terminators 'a b'            | isearch-terminators | a\\040b
          """)
  void sets(String line, String variable, String value) {
    assertThat(rc.parse(line)).isEmpty();
    assertThat(rc.settings.get(variable)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "mode=Emacs, true",
    "mode=vi, false",
    "TERM=xterm # note, true",
    "term=xterm-256color, true",
    "term=xterm-256, false",
    "DEMO and more, true",
    "Bash, false",
    "version>=7, true",
    "version == 8.3 # note, true",
    "version < 8.10, true",
    "version > 8., true",
    "version <= 8.2, false",
    "version != 8, true",
    "editing-mode =EMACS, true",
    "mark-directories != on, false",
    "comment-begin == #, true",
    "keyseq-timeout == 500, true"
  })
  void tests(String test, boolean holds) {
    assertThat(rc.parse("$if " + test, "a: 'true'", "$else", "a: 'false'", "$endif")).isEmpty();
    assertThat(rc.bound("a")).isEqualTo("\"" + holds + "\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          C-a: backward-wrod       | backward-wrod | unbound           | did you mean `backward-word`?
          C-a: magic-space         | magic-space   | unbound           | is Bash's own command
          C-a : forward-word       | C-a : forward-word | unbound      | space before the colon
          C-a forward-word         | C-a           | forward-word      | put a colon
          '\\C-a': forward-word    | '\\C-a'       | forward-word      | takes double quotes
          C-a is a key             | C-a is a key  | beginning-of-line | expected `keys: command`
          C-ax: forward-word       | C-ax          | beginning-of-line | unknown key name
          Alt-a: forward-word      | Alt-a         | beginning-of-line | unknown key name
          "\\C-a: undo             | "\\C-a: undo  | beginning-of-line | no closing quote
          C-a: "x\\"               | "x\\"         | beginning-of-line | no closing quote
          "": forward-word         | ""            | beginning-of-line | 1 to 256 bytes
          “\\C-a”: forward-word    | “             | beginning-of-line | curly quote “ (U+201C)
          "\\C-a”: "x"             | ”             | beginning-of-line | curly quote ” (U+201D)
          "\\C-a": ‘x’             | ‘             | beginning-of-line | curly quote ‘ (U+2018)
          C-a: forward–word        | –             | beginning-of-line | dash – (U+2013)
          C-a:\u00A0forward-word   | ~\u00A0~      | forward-word      | no-break space (U+00A0)
          set comment-begin “--”   | “             | beginning-of-line | curly quote
          set bel-style none       | bel-style     | beginning-of-line | did you mean `bell-style`?
          set bell-style=none      | bell-style=none | beginning-of-line | not =
          set bell-style loud      | loud          | beginning-of-line | takes none, visible or audible
          set visible-stats yes    | yes           | beginning-of-line | it is read as off
          set keymap vi-comand     | vi-comand     | beginning-of-line | did you mean `vi-command`?
          bell-style none          | bell-style    | beginning-of-line | write `set`
          $inclde x                | inclde        | beginning-of-line | did you mean `include`?
          $endif                   | $endif        | beginning-of-line | $endif without $if
          $else                    | $else         | beginning-of-line | $else without $if
          $if demo                 | $if demo      | beginning-of-line | $if without $endif
          """)
  void reportsABadLineAndGoesOn(String line, String underlined, String controlA, String message) {
    var diagnostics = rc.inputrc.parse("# first\n" + line + "\nz: 'read'", "rc");

    assertThat(diagnostics).hasSize(1);
    Diagnostic problem = diagnostics.get(0);
    assertThat(problem.toString()).startsWith("rc:2: ").contains(message);
    assertThat(line.substring(problem.start(), problem.end())).isEqualTo(underlined);
    assertThat(rc.bound("\\C-a")).isEqualTo(controlA);
    assertThat(rc.bound("z")).isEqualTo("\"read\"");
  }

  @ParameterizedTest
  @CsvSource({
    "mode = emacs",
    "mode=emax",
    "version",
    "version >= 7.0.1",
    "editing-mode==emacs",
    "keyseq-timeout > 3",
    "mark-directories == 1",
    "nothing != 3",
    "''"
  })
  void aMalformedTestIsReportedAndFalse(String test) {
    assertThat(rc.parse("$if " + test, "a: 'y'", "$else", "a: 'n'", "$endif")).hasSize(1);
    assertThat(rc.bound("a")).isEqualTo("\"n\"");
  }

  @Test
  void nothingInASkippedBlockAppliesOrDrawsAComplaint() {
    assertThat(
            rc.parse(
                "$if Bash", "a: “", "$if demo", "$else", "a: 'x'", "$what", "$endif", "$endif"))
        .isEmpty();
    assertThat(rc.bound("a")).isEqualTo("self-insert");
  }

  @Test
  void bashsCommandsPassUnderIfBashWhenTheApplicationTakesThatName() {
    var bash = new Fixture(Path.of("/nowhere"), "bash");
    assertThat(bash.parse("$if Bash", "SPC: magic-space", "$endif", "SPC: magic-space"))
        .containsExactly(
            "rc:4: `magic-space` is Bash's own command; put this line under `$if Bash`");
  }

  @Test
  void theKeymapIsTheModesAgainAfterAFileButNotAfterALine() {
    rc.parse("set editing-mode vi", "set keymap vi # command", "q: forward-word");
    assertThat(rc.keymaps.viCommand().binding('q')).isEqualTo(new Binding.Command("forward-word"));
    assertThat(rc.keymaps.viCommand().origin(KeySequence.parse("q")))
        .isEqualTo(new Origin("rc", 3));
    assertThat(rc.settings.get(Setting.KEYMAP)).isEqualTo("vi-insert");

    rc.inputrc.parseLine("set keymap emacs-ctlx", "call");
    rc.inputrc.parseLine("q: forward-word", "call");
    assertThat(rc.bound("\\C-xq")).isEqualTo("forward-word");
  }

  @Test
  void convertMetaTurnsHighBytesIntoEscapes() {
    rc.parse("set convert-meta on", "\"\\341\": forward-word");
    assertThat(rc.bound("\\ea")).isEqualTo("forward-word");
  }

  @Test
  void diagnosticsHoldNoControlCharacters() {
    assertThat(rc.parse("a: \033]0;x\007\u009b"))
        .containsExactly("rc:1: unknown command `^[]0;x^G\\233`");
  }

  @Test
  void anyTextGivesSpansWithinItsLine() {
    String[] pieces =
        ("set |$if |$else|$endif|$include |\"|'|\\|C-|M-|\\C-|:| |#|=|version|mode|.|8|keymap |-"
                + "|comment-begin |history-size |isearch-terminators |prefix-meta|“|\u00A0|\uD83D|\0|~|a")
            .split("\\|");
    var random = new Random(1);
    for (int run = 0; run < 10_000; run++) {
      var line = new StringBuilder();
      random.ints(random.nextInt(7), 0, pieces.length).forEach(i -> line.append(pieces[i]));
      for (Diagnostic problem : rc.inputrc.parse(line.toString(), "rc")) {
        assertThat(problem.end()).as("%s", line).isBetween(problem.start(), line.length());
      }
    }
  }
}
