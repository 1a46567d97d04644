package org.twinline.examples.commands;

import org.junit.jupiter.api.Test;
import org.twinline.testkit.Typist;

class CustomCommandsTest {
  private final Typist typist = new Typist().setUp(CustomCommands::addTo);

  @Test
  void aTickComesAndGoesAndPointStaysWithTheText() {
    typist.typing("milk<C-b><C-o>").leaves("[x] mil‸k").typing("<C-o>").leaves("mil‸k");
  }

  @Test
  void zappingKillsUpToTheCharacter() {
    typist.typing("buy milk<C-a><M-z>m").leaves("‸milk").typing("<M-z>q").rings();
  }

  @Test
  void anInputrcRebindsACommand() {
    typist.inputrc("Control-t: toggle-done").typing("milk<C-t><RET>").accepted("[x] milk");
  }
}
