package org.twinline.demo.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.twinline.demo.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code twinline replay}: one result a line for one scenario a line. */
@Command(name = "replay", description = "Play scenarios, and print each result as a line of JSON.")
public final class ReplayCommand implements Callable<Integer> {
  enum Road {
    HEADLESS,
    TTY,
    FX,
    SWING
  }

  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "headless (the default), tty, fx or swing.")
  Road road = Road.HEADLESS;

  @Parameters(paramLabel = "FILE", description = "Scenarios, as .jsonl or .jsonl.gz.")
  Path file = Path.of("");

  ReplayCommand() {}

  @Override
  public Integer call() {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    Backend.Factory backends =
        switch (road) {
          case HEADLESS -> HeadlessBackend::new;
          case TTY -> TtyBackend::new;
          case FX -> FxBackend.factory();
          case SWING -> SwingBackend.factory();
        };
    int status = 0;
    try (InputStream bytes = Files.newInputStream(file);
        var lines =
            new BufferedReader(
                new InputStreamReader(
                    file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes, UTF_8))) {
      int number = 0;
      for (String line; (line = lines.readLine()) != null; ) {
        number++;
        if (!line.isBlank()) {
          JsonObject result = Player.play(parse(line, number), backends);
          status = result.has("error") ? 1 : status;
          out.println(result);
        }
      }
    } catch (IOException problem) {
      throw new Failure("cannot read " + file, problem);
    }
    return status;
  }

  private JsonObject parse(String line, int number) {
    try {
      JsonElement json = JsonParser.parseString(line);
      if (json.isJsonObject()) {
        return json.getAsJsonObject();
      }
    } catch (JsonParseException malformed) {
      throw new Failure(file + ":" + number + ": malformed JSON");
    }
    throw new Failure(file + ":" + number + ": a scenario is a JSON object");
  }
}
