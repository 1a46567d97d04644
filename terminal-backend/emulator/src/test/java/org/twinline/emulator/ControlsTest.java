package org.twinline.emulator;

import static org.twinline.emulator.TestTerminal.terminal;

import org.junit.jupiter.api.Test;

/** Controls on a screen of 6 by 4. Each expected screen was read back from xterm 379. */
class ControlsTest {
  @Test
  void printing() {
    after("␛[?69h␛[2;4s␛[1;6Hx␛[@y").shows("     ‸y");
    after("abcdef").shows("abcde‸f");
    after("abcdefg").shows("abcdef/g‸");
    after("abcdef\rx").shows("x‸bcdef");
    after("abcdef␛[Kx").shows("abcde‸x");
    after("abcdef\tx").shows("abcdef/x‸");
    after("␛[?41habcdef\tx").shows("abcdef/     ‸x");
    after("␛[?7labcdefgh").shows("abcde‸h");
    after("abcdef␛7␛[H␛8x").shows("abcdef/x‸");
    after("abc\r␛[4hXY").shows("XY‸abc");
    after("a␛[3b").shows("aaaa‸");
    after("a␛[m␛[3b").shows("a‸");
    after("日␛[2b").shows("日日日‸");
    after("a␛[20h\nb").shows("a/b‸");
    after("␛[?69h␛[2;4s␛[1;2Habcde").shows(" abc/ de‸");
    after("␛[?69h␛[2;4s␛[1;5Habc").shows("    ab/ c‸");
    after("␛(0lqk␛(Bq").shows("┌─┐q‸");
    after("␛)0q\016q\017q").shows("q─q‸");
    after("␛*0␛Nqq").shows("─q‸");
    after("␛(>a").shows("α‸");
    after("␛(0␛(K[␛[?42h␛(K[").shows("[Ä‸");
    after("␛[?2l␛Y!\"x␛Ay␛Fq␛<␛[64;1\"p").shows("   y⎼‸/  x");
  }

  @Test
  void wideCharacters() {
    after("日本\b\bx").shows("日x‸");
    after("日本\bx").shows("日 x‸");
    after("日本\r␛[Cx").shows(" x‸本");
    after("日本␛[2G␛[P").shows(" ‸本");
    after("日本␛[2G␛[@").shows(" ‸  本");
    after("日本␛[3G␛[1K").shows("  ‸");
    after("日本␛[2G␛[X").shows(" ‸ 本");
    after("abcde日x").shows("abcde/日x‸");
    after("abcd日x").shows("abcd日/x‸");
    after("␛[?7labcde日x").shows("abcde‸x");
  }

  @Test
  void movement() {
    after("␛[9;9H").shows("///     ‸");
    after("␛[2;3r␛[3;1H␛[9A").shows("/‸");
    after("␛[2;3r␛[9B").shows("//‸");
    after("␛[2;3r␛[4;1H␛[9B").shows("///‸");
    after("␛[2;3r␛[?6h␛[9;2H").shows("// ‸");
    after("␛[?69h␛[2;4s␛[1;3H␛[9C").shows("   ‸");
    after("␛[?69h␛[2;4s␛[1;3H␛[9D").shows(" ‸");
    after("␛[?69h␛[2;4s␛[1;6H\r").shows(" ‸");
    after("␛[?69h␛[2;4s\t").shows("   ‸");
    after("␛[2;1H\b").shows("/‸");
    after("␛[?45h␛[2;1H\b").shows("     ‸");
    after("␛[?45habcdef\bx").shows("abcde‸x");
    after("␛[?45h␛[2;3r␛[2;1H␛[3D").shows("//     ‸");
    after("␛[?45h␛[1;2H␛[3D").shows("///    ‸");
    after("␛[3G␛H␛[G\t").shows("  ‸");
    after("␛[3G␛H␛[6G␛[Z").shows("  ‸");
    after("␛[2a␛[2e").shows("//  ‸");
    after("␛[2;2H␛7␛[!p␛8").shows("‸");
    after("␛[2;2H␛[s␛[H␛[u").shows("/ ‸");
  }

  @Test
  void editingAFullScreen() {
    filledThen("␛[2;3H␛[J").shows("abcdef/gh‸");
    filledThen("␛[2;3H␛[1J").shows("/  ‸ jkl/mnopqr/stuvwx");
    filledThen("␛[2;3H␛[2K").shows("abcdef/  ‸/mnopqr/stuvwx");
    filledThen("␛[2;3H␛[2X").shows("abcdef/gh‸  kl/mnopqr/stuvwx");
    filledThen("␛[2;3H␛[2@").shows("abcdef/gh‸  ij/mnopqr/stuvwx");
    filledThen("␛[2;3H␛[2P").shows("abcdef/gh‸kl/mnopqr/stuvwx");
    filledThen("␛[2;3H␛[L").shows("abcdef/‸/ghijkl/mnopqr");
    filledThen("␛[2;3H␛[M").shows("abcdef/‸mnopqr/stuvwx");
    filledThen("␛[2;3r␛[L").shows("‸abcdef/ghijkl/mnopqr/stuvwx");
    filledThen("␛[2;3r␛[S").shows("‸abcdef/mnopqr//stuvwx");
    filledThen("␛[2;3r␛[T").shows("‸abcdef//ghijkl/stuvwx");
    filledThen("␛[2;3r␛[2;1H␛M").shows("abcdef/‸/ghijkl/stuvwx");
    filledThen("␛[?69h␛[2;4s␛[4;2H\n").shows("ahijef/gnopkl/mtuvqr/s‸   wx");
    filledThen("␛[?69h␛[2;4s␛[4;6H\n").shows("abcdef/ghijkl/mnopqr/stuvw‸x");
    filledThen("␛[?69h␛[2;4s␛[2;3H␛[L").shows("abcdef/g‸   kl/mhijqr/snopwx");
    filledThen("␛[?69h␛[2;4s␛[2;2H␛[P").shows("abcdef/g‸ij kl/mnopqr/stuvwx");
    filledThen("␛[2;3r␛[2;2H␛['}").shows("abcdef/g‸ hijk/m nopq/stuvwx");
    filledThen("␛[2;3r␛[2;2H␛[2'~").shows("abcdef/g‸jkl/mpqr/stuvwx");
    filledThen("␛[H␛6").shows("‸ abcde/ ghijk/ mnopq/ stuvw");
    filledThen("␛9").shows("bcdef/hijkl/nopqr/tuvwx‸");
    filledThen("␛[2 @").shows("cdef/ijkl/opqr/uvwx ‸");
    filledThen("␛[ A").shows(" abcde/ ghijk/ mnopq/ stuv‸w");
    filledThen("␛[2;2;3;4$z").shows("abcdef/g   kl/m   qr/stuvw‸x");
    filledThen("␛[42;2;2;3;4$x").shows("abcdef/g***kl/m***qr/stuvw‸x");
    filledThen("␛[42;5;2;9;4$x").shows("abcdef/ghijkl/mnopqr/stuvw‸x");
    filledThen("␛[1;1;2;3;1;2;2$v").shows("abcdef/gabckl/mghiqr/stuvw‸x");
    filledThen("␛[1;1;2;3;1;5;2$v").shows("abcdef/ghijkl/mnopqr/stuvw‸x");
    filledThen("␛[2;3r␛[?6h␛[1;1;2;2;1;2;4$v").shows("abcdef/‸ghijkl/mnoghr/stuvwx");
    filledThen("␛#8").shows("‸EEEEEE/EEEEEE/EEEEEE/EEEEEE");
    filledThen("␛[?1049hx").shows("///     ‸x");
    filledThen("␛[?1049h␛[Hx␛[?1049l").shows("abcdef/ghijkl/mnopqr/stuvw‸x");
    filledThen("␛[?47hx␛[?47l␛[?47h").shows("///x‸");
    filledThen("␛[?1047hx␛[?1047l␛[?47h").shows("/// ‸");
  }

  @Test
  void protection() {
    after("a␛[1\"qb␛[\"qc␛[?2K").shows(" b ‸");
    after("a␛[1\"qb␛[\"qc␛[2K").shows("   ‸");
    after("a␛[1\"qb␛[\"qc␛[?2J").shows(" b ‸");
    after("a␛[1\"qb␛[\"qc␛[${").shows(" b ‸");
    after("a␛Vb␛Wc␛[2J").shows(" b ‸");
    after("a␛Vb␛Wc\r␛[3X").shows("‸ b");
    after("a␛Vb␛Wc␛[?2K").shows(" b ‸");
    after("a␛Vb␛Wc␛[${").shows("   ‸");
    after("␛V␛#8␛[Ha␛W␛[2K").shows("a‸/EEEEEE/EEEEEE/EEEEEE");
  }

  @Test
  void parsing() {
    after("a␛[2\030Cb").shows("aCb‸");
    after("a␛[1␛[Cb").shows("a b‸");
    after("a␛[2\nCb").shows("a/   b‸");
    after("a␛[1;2:3Hb").shows("ab‸");
    after("a␛[1 ;2Hb").shows("ab‸");
    after("a␛[1?Cb").shows("ab‸");
    after("a␛[1éCb").shows("aCb‸");
    after("a␛]2;x␛[Cb").shows("a b‸");
    after("a␛Px\007y␛\\b").shows("ab‸");
    after("a␛_x␛\\b").shows("ab‸");
    after("a␛Xx␛\\b").shows("ab‸");
    after("a\177\000b").shows("ab‸");
    after("a\2333Cb").shows("a3Cb‸");
  }

  private static TestTerminal after(String output) {
    return terminal(6, 4).write(output);
  }

  private static TestTerminal filledThen(String output) {
    return after("abcdef\r\nghijkl\r\nmnopqr\r\nstuvwx").write(output);
  }
}
