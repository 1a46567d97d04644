package org.twinline.bench.widget;

import java.awt.EventQueue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.twinline.bench.Programs;
import org.twinline.bench.WrongResult;

/** Does {@link StallProbe}'s work in a Swing text area that wraps its lines. */
public final class PeerStallProbe {
  private static final Executor UI_THREAD = EventQueue::invokeLater;

  private final JTextArea area = Probes.call(UI_THREAD, TextControl::showSwingArea);

  private PeerStallProbe() {}

  /** Takes the number of lines. */
  public static void main(String[] arguments) throws IOException {
    Probes.exitOnFailure();
    var probe = new PeerStallProbe();
    List<String> lines = StallProbe.lines(Integer.parseInt(arguments[0]));
    String text = String.join("\n", lines);
    Path file = Programs.scratch("transcript.txt");
    probe.stallOf(() -> probe.fill(text));
    double resize = probe.stallOf(probe::resize);
    double select = probe.stallOf(probe.area::selectAll);
    double copy = probe.stallOf(probe.area::copy);
    WrongResult.check("the copied length", text.length(), SwingWindow.clipboardText().length());
    double find = probe.stallOf(probe::find);
    WrongResult.check("the match", StallProbe.SOUGHT, probe.area.getSelectedText());
    double save = StallProbe.stallOf(UI_THREAD, () -> probe.save(file));
    WrongResult.check("the saved length", (long) text.length(), Files.size(file));
    Files.delete(file);
    Probes.exitWith(resize, select, copy, find, save);
  }

  private double stallOf(Runnable action) {
    return StallProbe.stallOf(UI_THREAD, () -> UI_THREAD.execute(action));
  }

  private void fill(String text) {
    area.setLineWrap(true);
    area.setText(text);
  }

  private void resize() {
    var frame = SwingUtilities.getWindowAncestor(area);
    frame.setSize(frame.getWidth() - StallProbe.NARROWER_PIXELS, frame.getHeight());
    frame.validate();
  }

  private void find() {
    int start = area.getText().lastIndexOf(StallProbe.SOUGHT);
    area.select(start, start + StallProbe.SOUGHT.length());
  }

  private void save(Path file) {
    try {
      Files.writeString(file, Probes.call(UI_THREAD, area::getText));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
