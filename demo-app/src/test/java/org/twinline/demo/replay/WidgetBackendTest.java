package org.twinline.demo.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.demo.Invocation;
import org.twinline.demo.window.VirtualDisplay;

/** The widgets' roads must lead to the same results as the headless one. */
@Timeout(180)
class WidgetBackendTest {
  private static final String[] KEYS =
      ("a|B |漢|😀|\r|\n|\t|\0|\1|\3|\13|\22|\26|\27|\31|\037|\177|\033|\033b|\033<|\033\177|\033\35|\033é|\033[A"
              + "|\033OD|\033[1;5D|\033[5;2~|\033[Z|\033[200~x\ry\033[201~|\033[200~\3\n\033[201~")
          .split("\\|");

  private final List<String> scenarios = new ArrayList<>();
  @TempDir Path folder;
  private Path file;
  private List<String> expected;

  private void add(String term, List<String> steps) {
    List<Map<String, String>> keys =
        Stream.concat(Stream.of(""), steps.stream()).map(step -> Map.of("keys", step)).toList();
    scenarios.add(
        new Gson().toJson(Map.of("id", "test/" + scenarios.size(), "term", term, "steps", keys)));
  }

  @BeforeEach
  void playHeadless() throws IOException {
    for (char key = 0; key < 0x80; key++) {
      add("xterm-256color", List.of("a\26" + key, "b\033" + key, "c" + key));
    }
    var random = new Random(1);
    for (String term : List.of("xterm-256color", "vt100", "ansi", "screen", "dumb")) {
      for (int run = 0; run < 12; run++) {
        add(
            term,
            Stream.generate(
                    () ->
                        String.join(
                            "", random.ints(6, 0, KEYS.length).mapToObj(i -> KEYS[i]).toList()))
                .limit(6)
                .toList());
      }
    }
    scenarios.add(
        """
        {"id":"test/resize","steps":[{"keys":""},{"keys":"one two three"},{"resize":[8,6]},{"keys":"\\u0001"}]}""");
    file = Files.write(folder.resolve("scenarios.jsonl"), scenarios);
    expected = Invocation.of("replay", file.toString()).out().lines().toList();
    assertThat(expected).hasSameSizeAs(scenarios).allMatch(result -> result.contains("\"steps\""));
  }

  @Test
  void swing() {
    assertThat(Invocation.of("replay", "--backend", "swing", file.toString()).out().lines())
        .containsExactlyElementsOf(expected);
  }

  @Test
  void fx() throws Exception {
    try (var display = new VirtualDisplay()) {
      Path output = folder.resolve("results");
      Process replay =
          display.twinline(output, Map.of(), "replay", "--backend", "fx", file.toString());
      assertThat(replay.waitFor()).isZero();
      assertThat(Files.readAllLines(output)).containsExactlyElementsOf(expected);
    }
  }
}
