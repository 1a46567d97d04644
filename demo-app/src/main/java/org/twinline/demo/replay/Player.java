package org.twinline.demo.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinline.demo.Failure;
import org.twinline.emulator.Emulator;
import org.twinline.readline.Environment;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.history.History;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.shell.Shell;

/** Plays one scenario to the application that the format describes, in simulated time. */
public final class Player {
  private final Scenario scenario;
  private final Backend backend;
  private final Readline readline;
  private final Emulator screen;
  private final JsonArray lines = new JsonArray();
  private final List<Throwable> failures = new ArrayList<>();
  private long nanos;
  private boolean ended;

  private Player(Scenario scenario, Backend backend, Environment environment) {
    this.scenario = scenario;
    this.backend = backend;
    screen = new Emulator(scenario.size().columns(), scenario.size().rows());
    var history = new History();
    scenario.history().forEach(history::add);
    readline =
        Readline.builder(backend.terminal())
            .application(scenario.application())
            .environment(environment)
            .history(history)
            .completer(scenario.words().isEmpty() ? Completer.plainFiles() : this::offerWords)
            .clock(() -> nanos)
            .onError(failures::add)
            .open();
    if (scenario.shell()) {
      Shell.install(readline);
    }
  }

  /** Returns the scenario's result, or its id and an error. */
  public static JsonObject play(JsonObject json, Backend.Factory backends) {
    var result = new JsonObject();
    result.add("id", json.get("id"));
    try (var workspace = new Workspace()) {
      Scenario scenario = Scenario.of(json);
      Environment environment = workspace.layOut(scenario);
      try (Backend backend = backends.open(scenario.size(), scenario.term())) {
        new Player(scenario, backend, environment).playInto(result);
      }
    } catch (Failure cannotPlayAny) {
      throw cannotPlayAny;
    } catch (IOException | RuntimeException problem) {
      result.addProperty("error", problem.toString());
    }
    return result;
  }

  /** Unlike {@link Completer#words}, the format's completer always matches case. */
  private void offerWords(Completion completion) {
    scenario.words().stream()
        .filter(word -> word.startsWith(completion.word()))
        .forEach(completion::add);
  }

  private void playInto(JsonObject result) {
    var steps = new JsonArray();
    read();
    for (Scenario.Step step : scenario.steps()) {
      if (!ended) {
        steps.add(play(step));
      }
    }
    if (!failures.isEmpty()) {
      throw new IllegalStateException(failures.get(0));
    }
    result.add("lines", lines);
    result.addProperty("eof", ended);
    result.add("steps", steps);
  }

  private void read() {
    readline.start(
        ReadRequest.prompt(scenario.prompt()),
        result -> {
          if (result instanceof ReadResult.Line line) {
            lines.add(line.text());
          }
          ended = !(result instanceof ReadResult.Line || result instanceof ReadResult.Interrupted);
          if (!ended) {
            read();
          }
        });
  }

  private JsonObject play(Scenario.Step input) {
    TerminalSize size = input.resize();
    if (size != null) {
      screen.resize(size.columns(), size.rows());
      backend.resize(size);
    }
    if (!input.keys().isEmpty()) {
      backend.send(input.keys());
    }
    readline.processInput();
    for (Optional<Duration> wait = readline.nextDeadline();
        wait.isPresent();
        wait = readline.nextDeadline()) {
      nanos += wait.get().toNanos();
      readline.processInput();
    }
    byte[] output = backend.takeOutput();
    screen.write(output, 0, output.length);
    var step = new JsonObject();
    step.addProperty("output", new String(output, UTF_8));
    if (!ended) {
      String buffer = readline.editor().line().toString();
      step.addProperty("buffer", buffer);
      step.addProperty("point", buffer.codePointCount(0, readline.editor().point()));
    }
    step.add("screen", rows());
    var cursor = new JsonArray();
    cursor.add(screen.cursorRow());
    cursor.add(screen.cursorColumn());
    step.add("cursor", cursor);
    return step;
  }

  private JsonArray rows() {
    int count = screen.rows();
    while (count > 0 && screen.rowText(count - 1).isEmpty()) {
      count--;
    }
    var rows = new JsonArray();
    for (int row = 0; row < count; row++) {
      rows.add(screen.rowText(row));
    }
    return rows;
  }
}
