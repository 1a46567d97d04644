package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinline.readline.Highlighter;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.trace.TraceEvent;
import org.twinline.testkit.Typist;

class MaskedReadTest {
  private static final ReadRequest PLAIN = ReadRequest.prompt("> ");

  @Test
  void aSecretLeavesNothingBehind() {
    List<TraceEvent> events = new ArrayList<>();
    Typist typist = new Typist().history("old").typing("<C-x>(");
    typist.readline().addTraceListener(events::add);
    typist.request(ReadRequest.prompt("Password: ").masked()).typing("<RET>").request(PLAIN);
    typist
        .typing("ZZZ<C-u>QQ<paste Z>Z<C-w>Z<Up><C-_><C-r><TAB><DEL>Q<Left><F5>!<RET>")
        .accepted("", "Z!Q");
    assertThat(typist.output()).doesNotContain("Z", "Q");
    typist.shows(">", "Password:", ">");
    typist.typing("<C-y><C-_><C-x>)<C-x>e<C-u><Up>").leaves("old‸");
    assertThat(events).isNotEmpty().noneMatch(event -> event.toString().matches("(?s).*[ZQ].*"));
  }

  @Test
  void aMaskShowsTheLengthOnlyWhileTyping() {
    new Typist()
        .request(ReadRequest.prompt("PIN: ").masked('*'))
        .typing("1😀3<Left>")
        .shows("PIN: ***")
        .cursorAt(0, 7)
        .request(PLAIN)
        .typing("<RET>")
        .shows("PIN:", ">");
  }

  @Test
  void anInterruptedSecretIsNotHandedOver() {
    Typist typist = new Typist().request(PLAIN.masked()).typing("secret<C-c>");
    assertThat(typist.results()).containsExactly(new ReadResult.Interrupted(""));
  }

  @Test
  void theUsersBindingsAndTheHighlighterNeverSeeIt() {
    List<String> seen = new ArrayList<>();
    Highlighter spy =
        line -> {
          seen.add(line);
          return List.of();
        };
    new Typist()
        .inputrc("a: \"macro\"", "set editing-mode vi")
        .request(PLAIN.masked().highlighter(spy))
        .typing("ab<RET>")
        .accepted("ab");
    assertThat(seen).isEmpty();
  }
}
