package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

/** The window on a long line under horizontal-scroll-mode. */
class SidewaysScrollingTest {
  private final Typist typist =
      new Typist(new FakeTerminal(24, 4)).inputrc("set horizontal-scroll-mode on");

  @Test
  void tabStopsStartAnewInEachScreenful() {
    typist.typing("abcdefghijklmnopqrstuvwxyz<M-TAB>x").shows("<qrstuvwxyz   x");
  }

  @Test
  void anEdgeMarkerIsPartOfTheRegionThatItCuts() {
    typist.typing("<paste abcdefghijklmnopqrstuvwxyz>").shows("<nopqrstuvwxyz");
    assertThat(typist.output()).contains("\033[7m<");
  }

  @Test
  void theWindowFollowsPointWhileAnArgumentIsShown() {
    typist
        .typing("abcdefghijklmnop<M-3>")
        .shows("<defghijklmnop")
        .typing("<C-g>")
        .shows("> abcdefghijklmnop");
  }
}
