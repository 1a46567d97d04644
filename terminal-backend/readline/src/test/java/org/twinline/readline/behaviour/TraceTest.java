package org.twinline.readline.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Origin;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.readline.trace.EditorState;
import org.twinline.readline.trace.TraceEvent;
import org.twinline.readline.trace.TraceListener;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

class TraceTest {
  private final List<TraceEvent> events = new ArrayList<>();
  private final Typist typist = new Typist();

  TraceTest() {
    typist.readline().addTraceListener(events::add);
  }

  private List<String> summary() {
    return events.stream()
        .map(event -> (event.kind() + " " + event.keys() + " " + event.command()).strip())
        .toList();
  }

  private TraceEvent last() {
    return events.get(events.size() - 1);
  }

  @Test
  void eachKeyIsOneEvent() {
    typist
        .inputrc("C-o: \"xy\"")
        .history("é")
        .typing("é<Left><C-x><C-x><C-o><C-^><C-r>x<C-g><paste a><RET>");
    assertThat(summary())
        .containsExactly(
            "PROMPT",
            "COMMAND " + KeySequence.ofText("é") + " self-insert",
            "COMMAND \\e[D backward-char",
            "PREFIX \\C-x",
            "COMMAND \\C-x\\C-x exchange-point-and-mark",
            "MACRO \\C-o xy",
            "UNBOUND \\C-^",
            "COMMAND \\C-r reverse-search-history",
            "INPUT x reverse-search-history",
            "INPUT \\C-g reverse-search-history",
            "COMMAND \\e[200~a\\e[201~ bracketed-paste-begin",
            "COMMAND \\C-m accept-line",
            "PROMPT");
  }

  @Test
  void anEventHasThePathTheArgumentAndTheState() {
    typist.typing("one two three<M-2>");
    assertThat(last().state().pendingArgument()).hasValue(2);
    typist.typing("<C-Left>");
    assertThat(last().keymapPath()).startsWith("emacs", "emacs-meta", "emacs \\e[").hasSize(6);
    assertThat(last().argument()).hasValue(2);
    typist.typing("<M-d>");
    EditorState state = last().state();
    assertThat(state.line()).isEqualTo("one  three");
    assertThat(state.killRing()).containsExactly("two");
    assertThat(state.undoList())
        .containsExactly(
            List.of(new EditorState.Change(0, "", "one two three")),
            List.of(new EditorState.Change(4, "two", "")));
  }

  @Test
  void theEventsOutputRebuildsTheScreen() {
    typist.typing("one<RET>two<C-a>");
    typist.readline().println("news");
    typist.typing("x<C-c>y");
    var copy = new FakeTerminal(80, 24);
    byte[] output =
        events.stream().map(TraceEvent::output).collect(Collectors.joining()).getBytes(UTF_8);
    copy.write(output, 0, output.length);
    assertThat(copy.screen()).containsExactly("> one", "news", "> xtwo^C", "> y");
  }

  @Test
  void anEventHasTheDescriptionTheOriginAndTheSize() {
    typist.editor().parseInputrc("# mine\nC-o: kill-line", "my.inputrc");
    typist.typing("<C-o>");
    assertThat(last().description()).isEqualTo(typist.editor().commands().get("kill-line"));
    assertThat(last().origin()).hasValue(new Origin("my.inputrc", 2));
    assertThat(last().size()).isEqualTo(new TerminalSize(80, 24));
    typist.typing("<C-k>");
    assertThat(last().origin()).isEmpty();
  }

  @Test
  void aShorterSequenceThatWinsIsAnEventOfItsOwn() {
    typist.inputrc("\"a\": end-of-line", "\"ab\": undo").sending("axa\030");
    assertThat(summary())
        .containsExactly(
            "PROMPT",
            "COMMAND a end-of-line",
            "COMMAND x self-insert",
            "COMMAND a end-of-line",
            "PREFIX \\C-x");
  }

  @Test
  void theTerminalsOwnKeysAreNamed() {
    typist.typing("a<C-c><C-d>");
    assertThat(summary()).contains("SPECIAL_KEY \\C-c interrupt", "SPECIAL_KEY \\C-d end-of-file");
  }

  @Test
  void anEditThatLeavesTheScreenAloneIsAnEvent() {
    typist.typing("a").readline().edit(editor -> editor.setKeymap("vi-insert"));
    assertThat(last().kind()).isEqualTo(TraceEvent.Kind.OUTPUT);
    assertThat(last().state().keymap()).isEqualTo("vi-insert");
  }

  @Test
  void aRemovedListenerHearsNothing() {
    List<TraceEvent> heard = new ArrayList<>();
    TraceListener listener = heard::add;
    typist.readline().addTraceListener(listener);
    typist.typing("a").readline().removeTraceListener(listener);
    typist.typing("b");
    assertThat(heard).hasSize(2);
  }
}
