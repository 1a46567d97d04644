package org.twinline.demo.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.demo.Invocation;

@Timeout(60)
@EnabledOnOs({OS.LINUX, OS.MAC})
class TtyBackendTest {
  private static JsonObject scenario(String... steps) {
    List<Map<String, String>> keys = Stream.of(steps).map(step -> Map.of("keys", step)).toList();
    return new Gson().toJsonTree(Map.of("id", "test/tty", "steps", keys)).getAsJsonObject();
  }

  private static void assertSameAsHeadless(JsonObject scenario) {
    JsonObject expected = Player.play(scenario, HeadlessBackend::new);
    assertThat(expected.has("steps")).as("%s", expected).isTrue();
    assertThat(Player.play(scenario, TtyBackend::new)).as("%s", scenario).isEqualTo(expected);
  }

  @Test
  void theKernelKeepsNoKeyForItself() {
    for (char key = 0; key < 0x80; key++) {
      assertSameAsHeadless(scenario("", "ab" + key + "c", "\r\26" + key + "\r" + key, "d\r"));
    }
  }

  @Test
  void stepsLargerThanTheKernelsQueuesGiveTheSameOutput() {
    String paste = "\033[200~" + "é\3 line\r".repeat(2000) + "\033[201~after";
    assertSameAsHeadless(scenario("", "one 漢\r".repeat(2000), paste, "\r"));
  }

  @Test
  void randomKeysGiveTheSameOutput() {
    String[] keys = "a|b |漢|\r|\n|\0|\1|\4|\13|\22|\23|\27|\31|\37|\177|\033|\033[A".split("\\|");
    var random = new Random(1);
    for (int run = 0; run < 100; run++) {
      List<String> steps = new ArrayList<>(List.of(""));
      while (steps.size() < 8) {
        steps.add(String.join("", random.ints(6, 0, keys.length).mapToObj(i -> keys[i]).toList()));
      }
      assertSameAsHeadless(scenario(steps.toArray(String[]::new)));
    }
  }

  @Test
  void aResizeReachesTheEngine() {
    JsonObject scenario = scenario("", "one two three", "", "\1");
    JsonObject resize = scenario.getAsJsonArray("steps").get(2).getAsJsonObject();
    resize.add("resize", new Gson().toJsonTree(List.of(8, 6)));
    for (Backend.Factory backend :
        List.<Backend.Factory>of(HeadlessBackend::new, TtyBackend::new)) {
      assertThat(Player.play(scenario, backend).getAsJsonArray("steps").get(3).toString())
          .contains("\"screen\":[\"> one tw\",\"o three\"],\"cursor\":[0,2]");
    }
  }

  @Test
  void theCommandLineOffersIt(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("s.jsonl"), scenario("", "hi\r").toString());
    Invocation result = Invocation.of("replay", "--backend", "tty", file.toString());
    assertThat(result.status()).isZero();
    assertThat(result.out()).contains("\"lines\":[\"hi\"]");
  }
}
