package org.twinline.readline.behaviour;

import org.junit.jupiter.api.Test;
import org.twinline.readline.ReadRequest;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

/** Where Twinline departs from GNU Readline on purpose. The inputrc's cases are with its parser. */
class DeliberateDifferencesTest {
  @Test
  void aSearchOverWideCharactersLeavesACleanScreen() {
    new Typist(new FakeTerminal(30, 6))
        .history("ab")
        .typing("日本語日本語日本語<C-r>")
        .shows("(reverse-i-search)`': 日本語日", "本語日本語")
        .typing("a<C-g>")
        .shows("> 日本語日本語日本語");
  }

  @Test
  void metaBindsTheAltKey() {
    new Typist()
        .inputrc("Meta-o: \"one\"", "\"\\M-i\": \"two\"")
        .typing("<M-o><M-i>")
        .leaves("onetwo‸");
  }

  @Test
  void metaMinusThenMetaDigitIsThatNegativeNumber() {
    new Typist()
        .typing("abcdef<M--><M-2>")
        .shows("(arg: -2) abcdef")
        .typing("<C-f>")
        .leaves("abcd‸ef");
  }

  @Test
  void aKeyboardMacroRecordsTextTypedAhead() {
    new Typist().sending("\030(hello\030)\030e").leaves("hellohello‸");
  }

  @Test
  void aKeyboardMacroDoesNotRecordTheAttemptToPlayIt() {
    new Typist().typing("<C-x>(a<C-x>eb<C-x>)<C-x>e").leaves("abab‸");
  }

  @Test
  void typingOnASecondVisitToAnEntryIsKept() {
    new Typist().history("x").typing("<Up>a<Down><Up>b<Down><Up>").leaves("xab‸");
  }

  @Test
  void revertAllAtNewlineRevertsCommittedEditsToo() {
    new Typist()
        .inputrc("set revert-all-at-newline on")
        .history("abc")
        .typing("<Up><DEL><Up><Down><RET><Up>")
        .leaves("abc‸");
  }

  @Test
  void viKeepsAccentsAndCountsCharacters() {
    new Typist().inputrc("set editing-mode vi").typing("e\u0301<ESC>~").leaves("‸E\u0301");
    new Typist().inputrc("set editing-mode vi").typing("éééé<ESC>0Rxy<ESC>l.").leaves("xyx‸y");
  }

  @Test
  void aViChangeIsOneUndoStepWhateverHappenedOnTheLastLine() {
    new Typist()
        .inputrc("set editing-mode vi")
        .typing("<ESC>C<ESC><RET>ab<ESC>sx<ESC>u")
        .leaves("a‸b");
  }

  @Test
  void dotNeverAcceptsTheLine() {
    new Typist().typing("ab<M-C-j>c<ESC>.").accepted();
  }

  @Test
  void escapeSequencesInAPromptNeedNoMarkers() {
    new Typist(new FakeTerminal(10, 4))
        .request(ReadRequest.prompt("\033[1;32mok\033[m> "))
        .typing("0123456789<C-a>")
        .shows("ok> 012345", "6789")
        .cursorAt(0, 4);
  }

  @Test
  void malformedInputBecomesReplacementCharacters() {
    var typist = new Typist().typing("");
    typist.terminal().send(new byte[] {(byte) 0xc3, 'a', (byte) 0xff, 'b'});
    typist.sending("").leaves("\ufffda\ufffdb‸");
  }
}
