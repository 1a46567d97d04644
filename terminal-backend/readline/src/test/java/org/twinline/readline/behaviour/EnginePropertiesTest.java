package org.twinline.readline.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.twinline.readline.CursorHighlighter;
import org.twinline.readline.Indenter;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.TextStyle;
import org.twinline.readline.completion.Completer;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Keys;
import org.twinline.testkit.Typist;

class EnginePropertiesTest {
  private static final String EDITS =
      "one <SPC> two-x 日本 é e\u0301 😀 <C-a> <C-b> <C-e> <C-f> <C-k> <C-u> <C-w> <C-t> <C-y> <C-_> <C-@> <DEL>"
          + " <M-b> <M-f> <M-d> <M-t> <M-u> <M-y> <M-TAB> <M-\\> <M-3>x <M--><M-d> <Delete> <Left> <C-x><C-x> <C-v><C-a>"
          + " <C-v><C-j> <M-.> <Insert>";
  private static final String EXCURSIONS = " <Up> <Down> <C-r>e <C-r>日<C-j> <C-g> <M-2> <M-p>o";
  private static final String TO_VI = "<M-C-j>";
  private static final String VI_EDITS =
      "h l w W b B e E 0 ^ $ % ; , 3| fo T日 ma `a x 2X D dw d2b dft de d$ dd d`a yw Y p 2P ~ 3~ r語 2rx u . 2."
          + " ione<ESC> a日<ESC> Ae\u0301<ESC> cw(a)<ESC> C😀<ESC> s<ESC> Sx<ESC> Rxé<DEL>y<ESC> _<ESC> A<C-w><ESC>"
          + " <C-w> <C-k> <C-y> <Left> <Delete>";
  private static final String VI_EXCURSIONS = " k j G /e <C-g> n N d c2 f R i <ESC> <C-r>e";

  @Provide
  Arbitrary<String> viEdits() {
    // A repeat may end in insert mode.
    return keysFrom(VI_EDITS.replace(".", ".<ESC>"));
  }

  @Provide
  Arbitrary<String> edits() {
    return keysFrom(EDITS);
  }

  @Provide
  Arbitrary<String> keys() {
    return Arbitraries.oneOf(
        keysFrom(EDITS + EXCURSIONS),
        keysFrom(VI_EDITS + VI_EXCURSIONS).map(keys -> TO_VI + "one (two) 日本<ESC>" + keys));
  }

  private static Arbitrary<String> keysFrom(String choices) {
    return Arbitraries.of(choices.split(" "))
        .list()
        .ofMaxSize(40)
        .map(keys -> String.join("", keys));
  }

  private static Typist typist(int columns) {
    return new Typist(new FakeTerminal(columns, 200))
        .inputrc("\"\\e[2~\": overwrite-mode")
        .history("echo one two", "日本語 text");
  }

  @Property(tries = 400)
  void theScreenEqualsARedrawFromScratch(
      @ForAll("keys") String keys, @ForAll @IntRange(min = 9, max = 30) int columns) {
    assertEqualsARedraw(typist(columns).typing(keys), 0);
  }

  @Provide
  Arbitrary<List<String>> modernSteps() {
    String steps =
        "o or 日本 ( { ) } <SPC> <TAB> <TAB> <Down> <Up> <PgDn> <ESC> <DEL> <M-RET> <S-Left> <S-Home> <S-Up> <C-S-Right> <C-a> <C-x> <C-v>"
            + " <C-z> <C-y> <Left> <Home> <C-r> status: status:a-status-that-is-too-wide status:一\n二 resize:11 resize:17 resize:29 print";
    return Arbitraries.of(steps.split(" ")).list().ofMaxSize(40);
  }

  @Property(tries = 400)
  void theScreenEqualsARedrawWithMenusAStatusAndSelections(
      @ForAll("modernSteps") List<String> steps, @ForAll boolean asYouType) {
    Typist typist =
        typist(20)
            .inputrc(
                "set desktop-keys on",
                "set completion-menu on",
                "set history-picker on",
                "set auto-pairs on",
                "set edit-by-row on",
                "set completion-menu-as-you-type " + (asYouType ? "on" : "off"))
            .setUp(
                editor ->
                    editor.setCompleter(
                        Completer.words("one", "order", "order_with_a_long_name", "日本語", "日本人")))
            .request(
                ReadRequest.prompt("> ")
                    .validator(text -> false)
                    .indenter(Indenter.brackets(" "))
                    .continuationPrompts((text, row) -> row + "|")
                    .cursorHighlighter(CursorHighlighter.matchingBrackets(TextStyle.PLAIN.bold())))
            .typing("");
    int printed = 0;
    for (String step : steps) {
      String argument = step.substring(step.indexOf(':') + 1);
      if (step.startsWith("status:")) {
        typist.readline().setStatus(argument);
      } else if (step.startsWith("resize:")) {
        typist.terminal().resize(Integer.parseInt(argument), 200);
        typist.sending("");
      } else if (step.equals("print")) {
        typist.readline().println("out");
        printed++;
      } else {
        typist.typing(step);
      }
    }
    assertEqualsARedraw(typist, printed);
  }

  private static void assertEqualsARedraw(Typist typist, int printed) {
    FakeTerminal terminal = typist.terminal();
    List<String> screen = terminal.screen();
    int row = terminal.emulator().cursorRow();
    int column = terminal.emulator().cursorColumn();
    typist.readline().printAnsi("\033[H\033[2J\n");
    List<String> redrawn = terminal.screen();
    assertThat(redrawn.subList(1, redrawn.size()))
        .isEqualTo(screen.subList(printed, screen.size()));
    assertThat(screen.subList(0, printed)).allMatch("out"::equals);
    typist.cursorAt(row + 1 - printed, column);
  }

  @Property(tries = 300)
  void undoingEverythingRestoresTheLine(@ForAll("edits") String keys) {
    Typist typist = typist(40).typing("<Up>" + keys + "<M-9><M-9><M-9><C-_>");
    assertThat(typist.editor().line()).hasToString("日本語 text");
  }

  @Property(tries = 300)
  void undoingEverythingInViModeRestoresTheLine(@ForAll("viEdits") String keys) {
    Typist typist = typist(40).typing(TO_VI + "<ESC>k" + keys + "9999u");
    assertThat(typist.editor().line()).hasToString("日本語 text");
  }

  @Property(tries = 200)
  void howInputIsSplitChangesNothing(@ForAll("keys") String keys, @ForAll long seed) {
    String input = String.join("", Keys.parse(keys + "<paste a\nb>"));
    Typist whole = typist(20).sending(input);
    Typist pieces = typist(20).sending("");
    var output = new StringBuilder(pieces.output());
    byte[] bytes = input.getBytes(UTF_8);
    var random = new Random(seed);
    for (int at = 0; at < bytes.length; ) {
      int end = Math.min(bytes.length, at + 1 + random.nextInt(4));
      pieces.terminal().send(Arrays.copyOfRange(bytes, at, end));
      output.append(pieces.sending("").output());
      at = end;
    }
    pieces.leaves(whole.line());
    assertThat(output).hasToString(whole.output());
  }

  @Property(tries = 500)
  void noBytesMakeTheEngineThrow(
      @ForAll @Size(max = 300) List<@IntRange(max = 299) Integer> values,
      @ForAll @IntRange(min = 2, max = 12) int columns,
      @ForAll boolean vi) {
    var typist = new Typist(new FakeTerminal(columns, 3)).history("one two", "日本");
    typist.inputrc("set editing-mode " + (vi ? "vi" : "emacs")).sending("");
    for (int value : values) {
      // Values past a byte give Escape more than its share, and no Ctrl-D ends the run early.
      typist.terminal().send(new byte[] {(byte) (value > 255 || value == 4 ? 0x1b : value)});
      typist.sending("");
    }
    // The first interrupt may be quoted.
    typist.typing("<C-c><C-c>ok").leaves("ok‸");
  }

  @Example
  void aRowThatAResizeFilledExactlySurvivesTheNextResize() {
    theScreenEqualsARedrawWithMenusAStatusAndSelections(
        List.of("<Up>", "oooo", "<M-RET>", "resize:17", "resize:11"), false);
  }
}
