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
  void flagsAndJoinedEmojiAreOneCharacter() {
    new Typist()
        .typing("a🇩🇪👩\u200d💻b<C-b><C-b>")
        .leaves("a🇩🇪‸👩\u200d💻b")
        .typing("<DEL>")
        .leaves("a‸👩\u200d💻b")
        .typing("<C-d>")
        .leaves("a‸b");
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
