package org.twinline.inspector.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinline.emulator.Emulator;
import org.twinline.testkit.Typist;

class StepRecorderTest {
  private final StepRecorder recorder = new StepRecorder();
  private final Typist typist = new Typist();

  StepRecorderTest() {
    typist.readline().addTraceListener(recorder::record);
  }

  @Test
  void theOldestStepsGoAndTheRestKeepTheirNumbers() {
    typist.sending("\002".repeat(StepRecorder.MAX_STEPS + 5));
    assertThat(recorder.snapshot().steps())
        .hasSize(StepRecorder.MAX_STEPS)
        .first()
        .extracting(Step::number)
        .isEqualTo(6L);
  }

  @Test
  void aHugeLineIsKeptOnlyAFewTimes() {
    typist.typing("<paste " + "x".repeat(500_000) + ">").sending("\002".repeat(12));
    assertThat(recorder.snapshot().steps().size()).isBetween(1, 8);
  }

  @Test
  void aChangeInRepeatedTextIsPlacedAtPoint() {
    typist.typing("ab ab ab<C-a><M-3><C-d>");
    assertThat(recorder.snapshot().change()).isEqualTo(new TextChange(0, "ab ", ""));
    assertThat(TextChange.between("😀", "😁", 0)).isEqualTo(new TextChange(0, "😀", "😁"));
  }

  @Test
  void aReplacementIsShownWholeThoughTheTextsShareLetters() {
    typist.typing("the<C-u>type<C-u>a <C-y><M-y>");
    assertThat(recorder.snapshot().change()).isEqualTo(new TextChange(2, "type", "the"));
    typist.typing("<C-_>");
    assertThat(recorder.snapshot().change()).isEqualTo(new TextChange(2, "the", ""));
  }

  @Test
  void aRememberedScreenIsDrawnAgainWithItsStylesAndCursor() {
    var first = new Emulator(10, 4);
    first.write("\033[1;4;31m日本\033[0;48;2;1;2;3m 456789wrapped\033[m\033[1;3H");
    var second = new Emulator(10, 4);
    second.write("old\r\n\r\n\r\nold" + FrameReplay.of(first.frame()));
    for (int row = 0; row < 4; row++) {
      assertThat(second.rowText(row)).isEqualTo(first.rowText(row));
      assertThat(second.frame().lines().get(row).style(0))
          .isEqualTo(first.frame().lines().get(row).style(0));
    }
    assertThat(List.of(second.cursorRow(), second.cursorColumn())).containsExactly(0, 2);
  }

  @Test
  void outputIsNamedPieceByPiece() {
    assertThat(
            Escapes.of(
                "\b\bhé\033[K\033[12C\r\n\033[A\007\033[?2004h\033[0;1;38;5;9;44m\033[m\033]0;t\007\033[2;3H\033",
                99))
        .extracting(Escapes.Piece::meaning)
        .containsExactly(
            "Move left 2 columns",
            "Write 2 characters",
            "Erase to the end of the row",
            "Move right 12 columns",
            "Go to the start of the row",
            "Go to the next row",
            "Move up 1 row",
            "Ring the bell",
            "Turn on bracketed paste",
            "Switch to bold, a chosen text colour, blue background",
            "Switch to plain text",
            "Set the window's title",
            "Go to row 2, column 3",
            "An escape sequence");
  }
}
