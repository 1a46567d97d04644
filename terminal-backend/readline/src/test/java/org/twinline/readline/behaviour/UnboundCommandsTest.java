package org.twinline.readline.behaviour;

import org.junit.jupiter.api.Test;
import org.twinline.testkit.Typist;

/** Commands that emacs mode has no key for, once they are bound, as in GNU Readline 8.3. */
class UnboundCommandsTest {
  private static Typist withF1(String command) {
    return new Typist().inputrc("\"\\eOP\": " + command);
  }

  @Test
  void viRuboutLeavesPointAtTheEndAndAppendsToTheKill() {
    withF1("vi-rubout").typing("abcd<F1><F1>").leaves("ab‸").typing("<C-y>").leaves("abdc‸");
  }

  @Test
  void viWordMotionsDoNotLeaveTheLastCharacter() {
    withF1("vi-forward-bigword").typing("ab cd<Left><F1>").leaves("ab c‸d");
    withF1("vi-end-bigword").typing("ab cd<Left><F1>").leaves("ab c‸d");
  }

  @Test
  void withANegativeCountTheyGoAllTheWay() {
    withF1("vi-backward-bigword").typing("ab cd<M--><F1>").leaves("‸ab cd");
  }

  @Test
  void viWordRuboutTakesAControlCharacterForALetter() {
    withF1("vi-unix-word-rubout").typing("ab c<C-v><C-b>d<F1>").leaves("ab ‸");
  }

  @Test
  void killingAnEmptyLineIsAnUndoStep() {
    withF1("kill-whole-line").typing("w<F1><F1><C-_>").leaves("‸").typing("<C-_>").leaves("w‸");
  }

  @Test
  void aCommandAfterUniversalArgumentIsNotContinuedByTheNextKey() {
    withF1("universal-argument").history("a b", "c d").typing("<F1>1<M-.><M-.>").leaves("dd‸");
  }

  @Test
  void metaMinusAfterUniversalArgumentIsItsSign() {
    withF1("universal-argument").typing("abcdefgh<F1><M-->2<C-f>").leaves("abcdef‸gh");
  }

  @Test
  void aKillOfNothingContinuesARunOfKills() {
    withF1("kill-region").typing("ab cd<C-w><F1><C-w><C-y>").leaves("ab cd‸");
    withF1("vi-delete").typing("ab cd<C-w>x<F1><F1><C-y>").leaves("abcdx‸ ");
    new Typist().typing("ab cd<C-w><M-0><DEL><C-w><C-y>").leaves("ab cd‸");
  }

  @Test
  void aWordOrLineKillWithNowhereToGoEndsIt() {
    new Typist().typing("ab cd<C-w><C-k><C-w><C-y>").leaves("ab ‸");
    new Typist().typing("ab cd<C-w><M-d><C-w><C-y>").leaves("ab ‸");
  }
}
