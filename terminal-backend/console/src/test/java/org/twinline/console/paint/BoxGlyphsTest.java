package org.twinline.console.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxGlyphsTest {
  private static final List<String> SIDES =
      List.of("UP|VERTICAL", "RIGHT|HORIZONTAL", "DOWN|VERTICAL", "LEFT|HORIZONTAL");

  /** Unicode's name says which arms a character has. Each must meet the straight line's. */
  @ParameterizedTest
  @CsvSource({"7,15", "8,17", "9,18", "14,29", "23,47"})
  void everyArmMeetsItsNeighbour(int width, int height) {
    for (int c = 0x2500; c < 0x2580; c++) {
      String name = Character.getName(c);
      for (int side = 0; side < 4 && !name.matches(".*(DASH|DIAGONAL).*"); side++) {
        int straight = (side % 2 == 0 ? " │┃║" : " ─━═").charAt(weight(name, SIDES.get(side)));
        CellMask expected =
            straight == ' ' ? new CellMask(width, height) : BoxGlyphs.draw(straight, width, height);
        assertThat(edge(BoxGlyphs.draw(c, width, height), side, width, height))
            .as("side %d of %s", side, name)
            .isEqualTo(edge(expected, side, width, height));
      }
    }
  }

  private static int weight(String name, String directions) {
    int weight = 0;
    for (String part : name.split(" AND ")) {
      weight =
          part.contains("HEAVY")
              ? 2
              : part.contains("DOUBLE") ? 3 : part.matches(".*(LIGHT|SINGLE).*") ? 1 : weight;
      if (part.matches(".*\\b(" + directions + ")\\b.*")) {
        return weight;
      }
    }
    return 0;
  }

  private static List<Boolean> edge(CellMask mask, int side, int width, int height) {
    return IntStream.range(0, side % 2 == 0 ? width : height)
        .map(
            i ->
                side % 2 == 0
                    ? mask.at(i, side == 0 ? 0 : height - 1)
                    : mask.at(side == 3 ? 0 : width - 1, i))
        .mapToObj(ink -> ink > CellMask.SOLID / 2)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"▀,▄", "▌,▐", "▚,▞", "▛,▗", "▜,▖", "▙,▝", "▟,▘", "▇,▔", "▉,▕"})
  void complementsFillACellExactly(char one, char other) {
    CellMask first = BoxGlyphs.draw(one, 9, 17);
    CellMask second = BoxGlyphs.draw(other, 9, 17);
    assertThat(
            IntStream.range(0, 9 * 17).map(i -> first.at(i % 9, i / 9) + second.at(i % 9, i / 9)))
        .containsOnly(CellMask.SOLID);
  }

  @Test
  void aStencilIsExactlyTheInk() {
    var grid = new Geometry(new CellSize(8, 17, 13), 8, 17, 0, 0, 0, 0);
    for (int c : IntStream.range(0, 0x10000).filter(BoxGlyphs::covers).toArray()) {
      CellMask mask = BoxGlyphs.draw(c, 8, 17);
      var surface = new Surface(grid);
      surface.stamp(mask.stencil(0), 0, 0, 0xff, 0, surface.width());
      assertThat(surface.takeChanges()).isNotNull();
      assertThat(IntStream.range(0, 8 * 17))
          .allMatch(i -> (surface.pixels()[i] & 0xff) == mask.at(i % 8, i / 8));
    }
  }
}
