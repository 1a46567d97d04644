package org.twinline.readline.behaviour;

import org.junit.jupiter.api.Test;
import org.twinline.testkit.Typist;

class HistoryChangesTest {
  private final Typist typist =
      new Typist().history("secret", "two").typing("<Up><Up>!<Down><Down><RET>");

  @Test
  void anEditToAnEntryOutlivesTheLine() {
    typist.typing("<Up><Up>").leaves("secret!‸");
  }

  @Test
  void anEditGoesWithTheEntryThatIsRemoved() {
    typist.editor().history().remove(0);
    typist.typing("<Up>").leaves("two‸");
  }

  @Test
  void aSearchFindsWhatOnlyAnEditContains() {
    typist.typing("<C-r>t!<C-e>").leaves("secret!‸");
  }

  @Test
  void aSearchFindsWhatReplacedAnEntry() {
    typist.editor().history().replace(1, "zebra");
    typist.typing("<C-r>zeb<C-e>").leaves("zebra‸");
  }
}
