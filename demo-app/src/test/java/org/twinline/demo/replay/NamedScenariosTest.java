package org.twinline.demo.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.twinline.emulator.CellColor;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.EmulatorListener;
import org.twinline.emulator.Line;
import org.twinline.emulator.Style;
import org.twinline.readline.terminal.TerminalSize;

/** GNU Readline 8.3's recorded answers, at the exact tier: text, screen, styles and bell. */
class NamedScenariosTest {
  static List<JsonObject> scenarios() throws IOException {
    Path file = Path.of(System.getProperty("twinline.root"), "conformance", "named.jsonl");
    return Files.readAllLines(file).stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> matchesGnuReadline() throws IOException {
    return DynamicTest.stream(
        scenarios().stream(), json -> json.get("id").getAsString(), NamedScenariosTest::check);
  }

  private static void check(JsonObject scenario) {
    JsonObject result = Player.play(scenario, HeadlessBackend::new);
    String id = scenario.get("id").getAsString();
    assertThat(result.get("error")).as(id).isNull();
    TerminalSize size = Scenario.of(scenario).size();
    var rang = new AtomicBoolean();
    EmulatorListener bell =
        new EmulatorListener() {
          @Override
          public void bell() {
            rang.set(true);
          }
        };
    Emulator screen = Emulator.builder(size.columns(), size.rows()).listener(bell).build();
    JsonArray steps = scenario.getAsJsonArray("steps");
    assertThat(result.getAsJsonArray("steps")).as(id).hasSameSizeAs(steps);
    for (int i = 0; i < steps.size(); i++) {
      JsonObject expected = steps.get(i).getAsJsonObject().deepCopy();
      JsonObject actual = result.getAsJsonArray("steps").get(i).getAsJsonObject();
      screen.write(actual.get("output").getAsString());
      actual.add("styles", styles(screen));
      actual.addProperty("bell", rang.getAndSet(false));
      if (expected.has("screen")) {
        expected.asMap().putIfAbsent("styles", new JsonArray());
        expected.asMap().putIfAbsent("bell", new JsonPrimitive(false));
      }
      for (String field : List.of("buffer", "point", "screen", "cursor", "styles", "bell")) {
        if (expected.has(field)) {
          assertThat(actual.get(field))
              .as("%s, step %d, %s", id, i, field)
              .isEqualTo(expected.get(field));
        }
      }
    }
    assertThat(result.get("lines")).as(id).isEqualTo(scenario.get("lines"));
    assertThat(result.get("eof")).as(id).isEqualTo(scenario.get("eof"));
  }

  /** Returns the styled runs as the scenarios have them: row, SGR parameters and text. */
  private static JsonElement styles(Emulator screen) {
    var runs = new JsonArray();
    for (int row = 0; row < screen.rows(); row++) {
      Line line = screen.line(screen.screenLine() + row).orElseThrow();
      for (int start = 0, end = 0; start < line.length(); start = end) {
        String sgr = sgr(line.style(start));
        while (end < line.length() && sgr(line.style(end)).equals(sgr)) {
          end++;
        }
        if (!sgr.isEmpty()) {
          var run = new JsonArray();
          run.add(row);
          run.add(sgr);
          run.add(line.text(start, end));
          runs.add(run);
        }
      }
    }
    return runs;
  }

  private static String sgr(Style style) {
    return Stream.of(
            style.has(Style.Attribute.BOLD) ? "1" : "",
            style.has(Style.Attribute.ITALIC) ? "3" : "",
            style.underline() != Style.Underline.NONE ? "4" : "",
            style.has(Style.Attribute.INVERSE) ? "7" : "",
            sgr(style.foreground(), 30),
            sgr(style.background(), 40))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(";"));
  }

  private static String sgr(CellColor color, int base) {
    if (color instanceof CellColor.Indexed indexed) {
      return indexed.index() < 8
          ? "" + (base + indexed.index())
          : (base + 8) + ";5;" + indexed.index();
    }
    return color instanceof CellColor.Default ? "" : color.toString();
  }
}
