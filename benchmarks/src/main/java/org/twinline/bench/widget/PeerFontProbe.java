package org.twinline.bench.widget;

import java.util.List;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;

/** Gives a text control's longest UI stall for each of {@link FontProbe}'s samples, unstyled. */
public final class PeerFontProbe {
  private PeerFontProbe() {}

  /** Takes the name of the control. */
  public static void main(String[] arguments) {
    Probes.exitOnFailure();
    TextControl control = TextControl.open(arguments[0]);
    stallOf(control, "warming up ");
    List<String> samples = FontProbe.SAMPLES.stream().map(Workload::plain).toList();
    double[] stalls = samples.stream().mapToDouble(text -> stallOf(control, text)).toArray();
    WrongResult.check(
        "the text",
        "warming up " + String.join("", samples),
        Probes.call(control.uiThread(), control.text()));
    Probes.exitWith(stalls);
  }

  private static double stallOf(TextControl control, String text) {
    return Heartbeat.during(
        control.uiThread(),
        () -> control.uiThread().execute(() -> control.append().accept(text, 0)),
        FontProbe.LOADING_MILLIS);
  }
}
