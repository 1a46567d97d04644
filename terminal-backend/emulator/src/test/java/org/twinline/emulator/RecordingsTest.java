package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Plays the output of real programs, if the shared recordings are beside the checkout. */
class RecordingsTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("twinline.root", "."), "..", "shared", "recordings");

  @TestFactory
  Stream<DynamicTest> eachRecordingGivesItsScreen() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "no shared recordings");
    JsonObject all =
        JsonParser.parseString(Files.readString(FOLDER.resolve("expected.json"))).getAsJsonObject();
    return all.keySet().stream()
        .map(name -> DynamicTest.dynamicTest(name, () -> play(name, all.getAsJsonObject(name))));
  }

  private static void play(String name, JsonObject expected) throws IOException {
    var emulator = new Emulator(expected.get("cols").getAsInt(), expected.get("rows").getAsInt());
    byte[] output = Files.readAllBytes(FOLDER.resolve(name + ".bin"));
    emulator.write(output, 0, output.length);
    Stream<String> rows =
        expected.getAsJsonArray("screen").asList().stream().map(JsonElement::getAsString);
    assertThat(join(IntStream.range(0, emulator.rows()).mapToObj(emulator::rowText)))
        .as(name)
        .isEqualTo(join(rows));
  }

  private static String join(Stream<String> rows) {
    return rows.collect(Collectors.joining("\n")).stripTrailing();
  }
}
