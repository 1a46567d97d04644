package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Line;
import org.twinline.readline.ReadRequest;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

/** The short cuts that make typing and pasting fast must not show. */
class ShortCutsTest {
  private static final List<String> KEYS =
      List.of(
          "a", "b", "c", "d", " ", "é", "漢", "\001", "\005", "\002", "\006", "\177", "\013", "\031",
          "\031", "\025", "\033b", "\020", "\014", "\r");

  private static List<String> allLines(Typist typist) {
    Emulator emulator = typist.terminal().emulator();
    List<String> lines = new ArrayList<>();
    for (long at = emulator.firstLine(); at < emulator.screenLine() + emulator.rows(); at++) {
      lines.add(emulator.line(at).orElseThrow().text());
    }
    lines.add("cursor at " + emulator.cursorRow() + "," + emulator.cursorColumn());
    return lines;
  }

  @Test
  void patchedRowsLeaveTheSameScreenAndScrollbackAsWholeFrames() {
    for (int seed = 0; seed < 200; seed++) {
      var random = new Random(seed);
      // A mode string, even an empty one, makes each key lay out a whole frame.
      Typist slow =
          new Typist(new FakeTerminal(6, 3))
              .inputrc("set show-mode-in-prompt on", "set emacs-mode-string \"\\1\\2\"");
      var keys = new StringBuilder();
      for (int i = 0; i < 120; i++) {
        String key = seed % 2 == 0 && i % 3 > 0 ? "x" : KEYS.get(random.nextInt(KEYS.size()));
        slow.sending(key);
        keys.append(key);
      }
      Typist fast = new Typist(new FakeTerminal(6, 3)).sending(keys.toString());
      assertThat(allLines(fast)).as("seed %d", seed).isEqualTo(allLines(slow));
    }
  }

  @Test
  void aLinePrintedWholeLeavesTheSameScreenAsOnePrintedInPieces() {
    for (int seed = 0; seed < 200; seed++) {
      var random = new Random(seed);
      ReadRequest request = ReadRequest.prompt(seed % 2 == 0 ? "\033[32mλ\033[m " : "top\n> ");
      Typist whole = new Typist(new FakeTerminal(9, 30)).request(request);
      Typist pieces = new Typist(new FakeTerminal(9, 30)).request(request);
      for (int i = 0; i < 40; i++) {
        String key = i % 13 == 12 ? "\022" : KEYS.get(random.nextInt(KEYS.size()));
        whole.sending(key).readline().println("news " + i);
        pieces.sending(key).readline().print("news ");
        pieces.readline().println("" + i);
        assertThat(allLines(whole)).as("seed %d", seed).isEqualTo(allLines(pieces));
      }
    }
  }

  @Test
  void aTallPasteReachesTheScrollbackWholeAsOneWrappedLine() {
    String text = "0123456789".repeat(700) + "e\u0301" + "abcdefghij".repeat(9) + "z";
    Typist typist = new Typist(new FakeTerminal(10, 4)).sending("\033[200~" + text + "\033[201~\r");

    Emulator emulator = typist.accepted(text).terminal().emulator();
    var shown = new StringBuilder();
    boolean wrapped = true;
    for (long at = 0; wrapped; at++) {
      Line line = emulator.line(at).orElseThrow();
      shown.append(line.text());
      wrapped = line.wrapped();
    }
    assertThat(shown.toString()).isEqualTo("> " + text);
  }

  @Test
  void aPasteKeepsItsEscapesAndTurnsReturnsIntoLineFeeds() {
    new Typist().sending("\033[200~a\rb\033[20c\033\033[201~d\r").accepted("a\nb\033[20c\033d");
  }

  @Test
  void viModeAdaptsCommandsThatWereInUseBeforeIt() {
    new Typist()
        .typing("ab<C-b><C-f>")
        .setUp(editor -> editor.run("vi-editing-mode", 1))
        .typing("<ESC>")
        .typing("ll")
        .leaves("a‸b");
  }
}
