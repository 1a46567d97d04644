package org.twinline.bench.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import org.fxmisc.richtext.InlineCssTextArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.model.StyledSegment;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;

/** Gives RichTextFX the work of {@link RepaintProbe}. */
public final class PeerRepaintProbe {
  private static final Pattern FIELD = Pattern.compile("38;5;(\\d+);48;5;(\\d+)m([^\033]*)");

  private PeerRepaintProbe() {}

  public static void main(String[] arguments) {
    Probes.exitOnFailure();
    Platform.startup(PeerRepaintProbe::repaint);
  }

  /** Gives the frames a second. The documents are built ahead, and each goes in with one call. */
  private static void repaint() {
    InlineCssTextArea area = TextControl.showRichText();
    List<String> frames = RepaintProbe.frames(Workload.COLUMNS, Workload.ROWS);
    var documents = frames.stream().map(PeerRepaintProbe::document).toList();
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
