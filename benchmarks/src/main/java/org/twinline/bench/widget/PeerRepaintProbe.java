package org.twinline.bench.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import org.fxmisc.richtext.InlineCssTextArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.model.StyledSegment;
import org.fxmisc.richtext.util.UndoUtils;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;

/** Gives JavaFX's text controls the work of {@link PrintProbe} and {@link RepaintProbe}. */
public final class PeerProbe {
  static final String TEXT_AREA = "TextArea";
  static final String RICH_TEXT = "RichTextFX";
  static final String REPAINT = "repaint";

  private static final long PRINTING_NANOS = 4_000_000_000L;

  /** How many lines may wait for the UI thread: enough to keep it busy, and few enough to end. */
  private static final int BACKLOG = 100;

  private static final Pattern FIELD = Pattern.compile("38;5;(\\d+);48;5;(\\d+)m([^\033]*)");

  private record Log(Consumer<String> append, Supplier<String> text) {}

  private PeerProbe() {}

  /** Takes the control to print to, or {@link #REPAINT}. */
  public static void main(String[] arguments) {
    Probes.exitOnFailure();
    Platform.startup(() -> {});
    switch (arguments[0]) {
      case TEXT_AREA -> print(onUiThread(PeerProbe::textAreaLog));
      case RICH_TEXT -> print(onUiThread(PeerProbe::richTextLog));
      default -> Platform.runLater(PeerProbe::repaint);
    }
  }

  private static <T> T onUiThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }

  private static void show(Region control) {
    control.setStyle("-fx-font: 13px monospace");
    control.setPrefSize(980, 690);
    FxWindow.showInCorner(control);
  }

  private static InlineCssTextArea richText() {
    var area = new InlineCssTextArea();
    area.setUndoManager(UndoUtils.noOpUndoManager());
    show(area);
    return area;
  }

  private static Log textAreaLog() {
    var area = new TextArea();
    show(area);
    return new Log(area::appendText, area::getText);
  }

  private static Log richTextLog() {
    InlineCssTextArea area = richText();
    return new Log(
        text -> {
          area.appendText(text);
          area.requestFollowCaret();
        },
        area::getText);
  }

  /** Gives the lines a second, and the longest UI stall. */
  private static void print(Log log) {
    var room = new Semaphore(BACKLOG);
    var expected = new StringBuilder();
    var heartbeat = new Heartbeat(Platform::runLater);
    long start = System.nanoTime();
    int count = 0;
    while (System.nanoTime() - start < PRINTING_NANOS) {
      String line = PrintProbe.line(count++) + "\n";
      expected.append(line);
      room.acquireUninterruptibly();
      Platform.runLater(
          () -> {
            log.append().accept(line);
            room.release();
          });
    }
    room.acquireUninterruptibly(BACKLOG);
    double rate = count * 1e9 / (System.nanoTime() - start);
    double stall = heartbeat.stop();
    WrongResult.check("the text", expected, onUiThread(log.text()));
    Probes.exitWith(rate, stall);
  }

  /** Gives the frames a second. The documents are built ahead, and each goes in with one call. */
  private static void repaint() {
    InlineCssTextArea area = richText();
    List<String> frames = RepaintProbe.frames(Workload.COLUMNS, Workload.ROWS);
    var documents = frames.stream().map(PeerProbe::document).toList();
    var count = new FrameCount();
    new AnimationTimer() {
      private int shown;

      @Override
      public void handle(long now) {
        if (!count.painted()) {
          List<String> rows = area.getText().lines().map(String::stripTrailing).toList();
          WrongResult.check("the text", Workload.rowsOfFrame(frames.get(shown)), rows);
          Probes.exitWith(count.perSecond());
        }
        shown = (shown + 1) % frames.size();
        area.replace(documents.get(shown));
      }
    }.start();
  }

  private static StyledDocument<String, String, String> document(String frame) {
    var builder =
        new ReadOnlyStyledDocumentBuilder<String, String, String>(SegmentOps.styledTextOps(), "");
    for (String row : frame.replace("\033[K", "\n").lines().toList()) {
      List<StyledSegment<String, String>> fields = new ArrayList<>();
      for (Matcher field = FIELD.matcher(row); field.find(); ) {
        String style =
            "-fx-fill: rgb("
                + field.group(1)
                + ",128,255); -rtfx-background-color: rgb(0,0,"
                + field.group(2)
                + ")";
        fields.add(new StyledSegment<>(field.group(3), style));
      }
      builder.addParagraph(fields);
    }
    return builder.build();
  }
}
