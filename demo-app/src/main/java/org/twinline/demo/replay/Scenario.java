package org.twinline.demo.replay;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;

/** The inputs of one scenario. Its expectations are never read. */
public record Scenario(
    TerminalSize size,
    String term,
    String prompt,
    String application,
    String inputrc,
    List<String> history,
    List<String> words,
    Map<String, String> files,
    Map<String, String> variables,
    boolean shell,
    List<Step> steps) {

  /** Keys that arrive together, or a new size for the terminal. */
  public record Step(String keys, @Nullable TerminalSize resize) {}

  /** Reads a scenario, with the format's defaults for the fields that it leaves out. */
  public static Scenario of(JsonObject json) {
    if (!json.has("steps")) {
      throw new IllegalArgumentException("the scenario has no steps");
    }
    List<Step> steps = new ArrayList<>();
    for (JsonElement step : json.getAsJsonArray("steps")) {
      steps.add(step(step.getAsJsonObject()));
    }
    return new Scenario(
        new TerminalSize(number(json, "cols", 40), number(json, "rows", 12)),
        text(json, "term", "xterm-256color"),
        text(json, "prompt", "> "),
        text(json, "app", "demo"),
        text(json, "inputrc", ""),
        list(json, "history"),
        list(json, "words"),
        map(json, "files"),
        map(json, "env"),
        json.has("shell") && json.get("shell").getAsBoolean(),
        steps);
  }

  private static Step step(JsonObject json) {
    JsonArray size = json.getAsJsonArray("resize");
    if (size != null && size.size() != 2) {
      throw new IllegalArgumentException("resize is [columns, rows], not " + size);
    }
    return new Step(
        text(json, "keys", ""),
        size == null ? null : new TerminalSize(size.get(0).getAsInt(), size.get(1).getAsInt()));
  }

  private static int number(JsonObject json, String name, int otherwise) {
    return json.has(name) ? json.get(name).getAsInt() : otherwise;
  }

  private static String text(JsonObject json, String name, String otherwise) {
    return json.has(name) ? json.get(name).getAsString() : otherwise;
  }

  private static List<String> list(JsonObject json, String name) {
    return json.has(name)
        ? json.getAsJsonArray(name).asList().stream().map(JsonElement::getAsString).toList()
        : List.of();
  }

  private static Map<String, String> map(JsonObject json, String name) {
    Map<String, String> map = new LinkedHashMap<>();
    if (json.has(name)) {
      json.getAsJsonObject(name).asMap().forEach((key, value) -> map.put(key, value.getAsString()));
    }
    return map;
  }
}
