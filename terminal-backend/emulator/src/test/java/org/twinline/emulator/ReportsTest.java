package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.emulator.TestTerminal.terminal;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
          ␛[c                            -> ␛[?64;1;2;4;6;9;15;16;17;18;21;22;28c
          ␛[>c␛[=c                       -> ␛[>41;379;0c␛P!|00000000␛\\
          ␛[5n␛[2;3H␛[6n␛[?6n            -> ␛[0n␛[2;3R␛[?2;3;1R
          ␛[2;4r␛[?6h␛[2;3H␛[6n          -> ␛[2;3R
          ␛[?15n␛[?25n␛[?26n␛[?62n       -> ␛[?13n␛[?20n␛[?27;1;0;0n␛[0000*{
          ␛[?63;7n                       -> ␛P7!~0000␛\\
          ␛[4$p␛[4h␛[4$p␛[1$p␛[99$p      -> ␛[4;2$y␛[4;1$y␛[1;4$y␛[99;0$y
          ␛[?1049h␛[?47$p                -> ␛[?47;1$y
          ␛[?7s␛[?7l␛[?7r␛[?7$p          -> ␛[?7;1$y
          ␛[?69h␛[!p␛[?69$p              -> ␛[?69;2$y
          ␛[63;1"p␛[?69h␛[?69$p          -> ␛[?69;0$y
          ␛[62;1"p␛[4$p␛P$q"p␛\\         -> ␛P1$r62;1"p␛\\
          ␛[61"p␛c␛P$q"p␛\\              -> ␛P1$r64;1"p␛\\
          ␛[1;4;38;5;100;102m␛P$qm␛\\    -> ␛P1$r0;1;4;38:5:100;102m␛\\
          ␛[2;3r␛P$qr␛\\                 -> ␛P1$r2;3r␛\\
          ␛[5 q␛P$q q␛\\                 -> ␛P1$r5 q␛\\
          ␛P$qrm -rf␛\\                  -> ␛P0$r␛\\
          ␛P+q544e;00␛\\                 -> ␛P1+r544e=787465726D2D323536636F6C6F72␛\\
          ␛[2$w                          -> ␛P2$u1/9/17␛\\
          ␛P2$t3/5␛\\␛[2$w               -> ␛P2$u3/5␛\\
          ␛[1;4m␛)0␛[?6h␛[1$w            -> ␛P1$u1;1;1;C;@;A;0;2;@;B0BB␛\\
          ␛P1$t2;3;1;E;A;H;1;2;@;B0AB␛\\␛[1$w -> ␛P1$u2;3;1;E;A;H;1;2;@;B0AB␛\\
          ␛[1mab␛[7;1;1;1;1;3*y          -> ␛P7!~00E3␛\\
          ␛[1;4ma␛[24mb␛[1;1;1;2#|       -> ␛[0;1m
          ␛[?2l␛Z                        -> ␛/Z
          ␛[8;5;30t␛[18t␛[14t            -> ␛[8;5;30t␛[4;80;240t
          ␛[8;;0t␛[18t␛[19t              -> ␛[8;4;240t␛[9;67;240t
          ␛[4;160;400t␛[18t              -> ␛[8;10;50t
          ␛[9;2t␛[18t␛[9;0t␛[18t         -> ␛[8;67;20t␛[8;4;20t
          ␛[30t␛[80$|␛[18t               -> ␛[8;30;80t
          ␛[?3h␛[18t␛[?40;3h␛[18t␛c␛[18t -> ␛[8;4;20t␛[8;4;132t␛[8;4;80t
          ␛[3;5;6t␛[13t␛[2t␛[11t         -> ␛[3;5;6t␛[2t
          ␛]1;i␛\\␛]2;w␛\\␛[20t␛[21t     -> ␛]Li␛\\␛]lw␛\\
          ␛]0;a␛\\␛[22t␛]0;b␛\\␛[23;2t␛[20t␛[21t -> ␛]Lb␛\\␛]la␛\\
          ␛[>0t␛]2;610D62␛\\␛[21t␛[>1t␛[21t -> ␛]lab␛\\␛]l6162␛\\
          ␛]4;1;?;256;?␛\\               -> ␛]4;1;rgb:cdcd/0000/0000␛\\␛]4;256;rgb:0000/0000/0000␛\\
          ␛]10;red;blue␛\\␛]110␛\\␛]10;?;?␛\\ -> ␛]10;rgb:0000/0000/0000␛\\␛]11;rgb:0000/0000/ffff␛\\
          ␛]4;1;blue␛\\␛]104;1␛\\␛]4;1;?␛\\ -> ␛]4;1;rgb:cdcd/0000/0000␛\\
          ␛[#P␛]5;0;red␛\\␛[#R␛[#Q␛]5;0;?␛\\ -> ␛[?1;1#Q␛]5;0;rgb:0000/0000/0000␛\\
          ␛]52;;?␛\\                     -> ␛]52;s0;c2VjcmV0␛\\
          """)
  void answers(String query, String reply) {
    assertThat(terminal(20, 4).ask(query)).isEqualTo(reply);
  }

  /** The expected colours are xterm 379's. */
  @ParameterizedTest
  @CsvSource({
    "#fff, f0f0f0", "#80ff7fff0100, 807f01", "rgb:f/8/80f, ff8880", "Dark Slate Gray, 2f4f4f",
    "rgbi:.5/.5/.5, c1bbbb", "CIEXYZ:.3/.3/.3, b49382", "CIEXYZ:1/1/1, ffffff",
        "CIExyY:.3/.3/.3, ab9495",
    "CIEuvY:.2/.45/.3, ab9495", "CIELab:50/0/0, 837d7e", "CIELuv:5/0/0, 1f2320",
        "TekHVC:120/50/20, 648765",
    "TekHVC:0/50/100, ec1368", "CIEuvY:.3/.3/2, 000000", "nonsense, 000000", "rgb:1/2, 000000"
  })
  void readsXColourSpecifications(String spec, String rgb) {
    Frame frame = terminal(9, 2).write("␛]10;" + spec + "\007").emulator.frame();
    assertThat(HexFormat.of().toHexDigits(frame.palette().foreground(), 6)).isEqualTo(rgb);
  }

  @Test
  void aColourReplyEndsAsItsQueryDid() {
    assertThat(terminal(9, 2).ask("␛]11;?\007")).endsWith("ffff\007");
  }

  @Test
  void eightBitControlsWorkBothWaysOnceSelected() {
    TestTerminal screen = terminal(9, 2);
    assertThat(screen.ask("␛ G\2333C\2336n")).isEqualTo("\2331;4R");
    screen.emulator.write(new byte[] {(byte) 0x85, (byte) 0xC3, (byte) 0x85}, 0, 3);
    screen.shows("/Å‸");
  }

  @Test
  void aVt100AnswersAsOne() {
    var screen = new TestTerminal(Emulator.builder(9, 2).type(TerminalType.VT100));
    assertThat(screen.ask("␛[c␛[>c␛[4$p␛[x")).isEqualTo("␛[?1;2c␛[2;1;1;128;128;1;0x");
  }

  @Test
  void theListenerHearsOfEventsInOrder() {
    TestTerminal screen = terminal(9, 2);
    screen.write("\007\007␛]2;é\007␛]7;file:///tmp\007␛]52;c;aGk=\007␛[8;3;10t␛[3;1;2t␛[2t");
    assertThat(screen.events)
        .containsExactly(
            "bell",
            "title é",
            "folder file:///tmp",
            "copy hi",
            "resized 10x3",
            "move 1,2",
            "iconify true");
  }
}
