package org.twinline.bench;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinline.bench.emulator.EmulatorParts;
import org.twinline.bench.tty.FeatureParts;
import org.twinline.bench.tty.HistoryParts;
import org.twinline.bench.tty.LargeInputParts;
import org.twinline.bench.tty.PeerParts;
import org.twinline.bench.widget.ResponseParts;
import org.twinline.bench.widget.WidgetParts;

/** Runs the named parts, or all, from the root of the checkout. */
public final class Main {
  private interface Part {
    void measure(Report report) throws IOException, InterruptedException;
  }

  private Main() {}

  private static Map<String, Part> parts() {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("emulator", EmulatorParts::speed);
    parts.put("heap", EmulatorParts::heap);
    parts.put("print", WidgetParts::print);
    parts.put("repaint", WidgetParts::repaint);
    parts.put("stall", ResponseParts::stall);
    parts.put("font", ResponseParts::font);
    parts.put("latency", ResponseParts::latency);
    parts.put("start", PeerParts::start);
    parts.put("keys", PeerParts::keys);
    parts.put("paste", PeerParts::paste);
    parts.put("line", LargeInputParts::line);
    parts.put("search", LargeInputParts::search);
    parts.put("tab", LargeInputParts::tab);
    parts.put("menu", FeatureParts::menu);
    parts.put("highlight", FeatureParts::highlight);
    parts.put("history", HistoryParts::load);
    return parts;
  }

  public static void main(String[] names) throws InterruptedException {
    Map<String, Part> parts = parts();
    for (String name : names) {
      if (!parts.containsKey(name)) {
        System.err.println(
            "benchmarks: no part is named " + name + "; there are " + parts.keySet());
        System.exit(2);
      }
    }
    if (names.length > 0) {
      parts.keySet().retainAll(List.of(names));
    }
    var report = new Report();
    boolean failed = false;
    for (Map.Entry<String, Part> part : parts.entrySet()) {
      System.err.println("benchmarks: measuring " + part.getKey());
      try {
        part.getValue().measure(report);
      } catch (IOException | WrongResult problem) {
        System.err.println("benchmarks: " + part.getKey() + " failed: " + problem.getMessage());
        failed = true;
      }
    }
    System.out.print(report);
    System.exit(failed ? 2 : report.hasMiss() ? 1 : 0);
  }
}
