package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.testkit.Typist;

class ViModeTest {
  private static Typist vi() {
    return new Typist().inputrc("set editing-mode vi").history("make test", "echo Hello World");
  }

  /** Every expectation here is GNU Readline's answer to the same keys. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          '.ab<ESC>b'                          → '‸.ab'
          'a é日b_c<ESC>0ww'                   → 'a é日‸b_c'
          'abab<ESC>03tb'                      → 'ab‸ab'
          'a) (b)<ESC>0%'                      → '‸a) (b)'
          '(a(b<ESC>0l%'                       → '(a‸(b'
          'a日本b<ESC>3|'                      → 'a日‸本b'
          'ab cd<ESC>dl'                       → 'ab ‸c'
          'ab cd<ESC>0dtb'                     → '‸b cd'
          'ab cd<ESC>0ctbX'                    → 'X‸b cd'
          'abab<ESC>d3Fa'                      → '‸b'
          '(ab) cd<ESC>0llld%'                 → '‸) cd'
          'ab <ESC>0cwX'                       → 'X‸'
          'a  b c<ESC>0lc2wX'                  → 'aX‸ c'
          'ab cd ef<ESC>0dwdwP'                → 'cd‸ ef'
          'abc<ESC>0rxp'                       → 'x‸abc'
          'abc<ESC>0~p'                        → 'Ab‸ac'
          'abc<ESC>0.'                         → 'ab‸cabc'
          'abc<ESC>ax<ESC>2..'                 → 'abcxxx‸x'
          'abcdefgh<ESC>0x2..'                 → '‸fgh'
          'abc def ghi<ESC>03d2l.'             → '‸'
          'a b c d e<ESC>0dfbfd0.'             → '‸ e'
          'abc<ESC>axy<DEL>z<ESC>0.'           → 'a‸zbcxz'
          'abc def<ESC>0cwxy<ESC>wCz<ESC>0.'   → 'x‸y'
          'abc<ESC>Axy<RET><ESC>k.'            → 'abcxyx‸y'
          'abc<ESC>Axy<ESC><RET><ESC>k.'       → 'abcxy‸'
          'abc<ESC>Axy<ESC>u<RET><ESC>k.'      → 'abcx‸y'
          'abcd<ESC>0Rxyz<DEL><ESC>$.'         → 'xycx‸y'
          'abc<ESC>0lR<paste xy>z<ESC>u'       → 'a‸bc'
          'abc<ESC>_x<ESC>u'                   → 'ab‸c'
          'abc<ESC>kAxy<ESC>jku'               → 'echo Hello Worl‸d'
          'abc<ESC>k1G'                        → '‸make test'
          'x .. ab <C-w>'                      → 'x .. ‸'
          'x pr😀<C-w>'                        → 'x ‸'
          'ab_é <C-w>'                         → 'ab_‸'
          'ab.cd<ESC>hhi<C-w>'                 → 'ab‸.cd'
          'abc<ESC>0d<Right>'                  → 'a‸bc'
          'abc<ESC>ma0<RET>abc<ESC>0`a'        → '‸abc'
          """)
  void behavesAsGnuDoes(String keys, String line) {
    vi().typing(keys).leaves(line);
  }

  @Test
  void anOperatorFollowsAReboundMotion() {
    vi().inputrc("set keymap vi-command", "w: forward-word")
        .typing("a.b c<ESC>0ldw")
        .leaves("a‸ c");
  }

  @Test
  void yankArgumentCommandsAppendInCommandMode() {
    vi().inputrc("set keymap vi-command", "q: yank-nth-arg")
        .typing("ab<ESC>q!")
        .leaves("ab Hello!‸");
  }

  @Test
  void yankPopSwapsTheTextJustPut() {
    vi().inputrc("set keymap vi-command", "q: vi-yank-pop")
        .typing("ab cd ef<ESC>0dwdwPq")
        .leaves("ab‸ ef");
  }

  @Test
  void aClusterIsOneCharacter() {
    vi().typing("a🇩🇪e\u0301z<ESC>0lx").leaves("a‸e\u0301z").typing("~").leaves("aE\u0301‸z");
    vi().typing("a🇩🇪b<ESC>0lrx").leaves("a‸xb");
    vi().typing("🇩🇪bc<ESC>0Re\u0301日<DEL>").leaves("e\u0301‸bc");
  }

  @Test
  void aPasteInCommandModeStaysText() {
    vi().typing("ab<ESC><paste dd\rx>").leaves("add\nx‸b").accepted();
  }

  @Test
  void cursorKeysWorkInReplaceMode() {
    vi().typing("abcd<ESC>0Rx<Right>y<ESC>").leaves("xb‸yd");
  }

  @Test
  void aMotionThatFailsChangesNothing() {
    vi().typing("ab<ESC>0cfz").rings().typing("d2z").typing("x").leaves("‸b");
  }

  @Test
  void anInterruptedOperatorLeavesTheTextAsItWas() {
    Typist typist = vi().typing("ab<ESC>df<C-c>x").leaves("x‸");
    assertThat(typist.results()).containsExactly(new ReadResult.Interrupted("ab"));
  }

  @Test
  void aLongerSequenceIsAwaitedOnceItIsPastEscape() {
    vi().typing("ab<M-[>").typing("Dx").leaves("ax‸b");
  }

  @Test
  void verticalKeysMoveWithinAnUnfinishedText() {
    vi().request(ReadRequest.prompt("> ").validator(text -> false))
        .typing("abc<RET>de<ESC>k")
        .leaves("a‸bc\nde");
  }

  @Test
  void aSecretIsNeitherRepeatedNorPut() {
    Typist typist = vi().typing("abc<ESC>0Rx");
    typist.request(ReadRequest.prompt("> ").masked()).typing("<RET>secret<C-w>hunter2<Left>!");
    typist.request(ReadRequest.prompt("> ")).typing("<RET>").accepted("xbc", "hunter!2");
    typist.typing("<ESC>.").leaves("‸x").typing("p").rings().leaves("x‸");
  }
}
