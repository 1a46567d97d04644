package org.twinline.readline.behaviour;

import org.junit.jupiter.api.Test;
import org.twinline.testkit.Typist;

/** Where a search as you type leaves point, the mark and the query, as GNU Readline 8.3 does. */
class IncrementalSearchTest {
  private static Typist typist(String... inputrc) {
    return new Typist().history("abc", "one two three", "xyz").inputrc(inputrc);
  }

  @Test
  void aFailedForwardSearchEndsPastTheLastPlaceWithRoomForTheQuery() {
    typist().typing("bar baz<C-a><C-s>zz<C-j>").leaves("bar ba‸z");
    typist().typing("bar baz<C-s>zz<C-j>").leaves("bar baz‸");
  }

  @Test
  void thatRoomIsCountedInBytes() {
    new Typist().typing("日é<C-r>git<C-s>e<C-k>").leaves("日‸");
  }

  @Test
  void aFailedBackwardSearchEndsAtTheStart() {
    typist().typing("bar baz<C-r>twoq<C-j>").leaves("‸one two three");
  }

  @Test
  void afterAFailureTheScanGoesOnInTheLastLineLookedAt() {
    typist().typing("bar baz<C-b><C-r>qq<C-s><C-j>").leaves("ba‸r baz");
    typist().typing("bar baz<C-r>aq<DEL>").shows("(reverse-i-search)`a': bar baz");
  }

  @Test
  void aPlaceBeyondThatLineBecomesTheStart() {
    typist().typing("b<C-r>two<C-s>q<C-j>").leaves("‸one two three");
  }

  @Test
  void withoutTheActiveRegionAMatchLeavesTheMarkAlone() {
    typist("set enable-active-region off").typing("a<C-r>a<C-x><C-x>").leaves("‸a");
  }

  @Test
  void quotedInsertAddsAControlCharacterToTheQuery() {
    typist().history("a\tb").typing("<C-r><C-v><TAB><C-j>").leaves("a‸\tb");
  }
}
