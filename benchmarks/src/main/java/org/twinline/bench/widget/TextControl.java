package org.twinline.bench.widget;

import java.awt.EventQueue;
import java.awt.Font;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javax.swing.JFrame;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.fxmisc.richtext.InlineCssTextArea;
import org.fxmisc.richtext.util.UndoUtils;
import org.twinline.bench.Workload;

/**
 * A toolkit's own text control on the screen, as a peer.
 *
 * @param append adds text at the end, removes so many characters at the start, and shows the end
 */
record TextControl(Executor uiThread, ObjIntConsumer<String> append, Supplier<String> text) {
  static final String RICH_TEXT = "RichTextFX";
  static final String SWING = "JTextArea";
  static final String FX = "TextArea";

  /** Returns the names of a toolkit's controls. */
  static List<String> of(String toolkit) {
    return toolkit.equals("Swing") ? List.of(SWING) : List.of(FX, RICH_TEXT);
  }

  static TextControl open(String name) {
    if (name.equals(SWING)) {
      return Probes.call(EventQueue::invokeLater, TextControl::swing);
    }
    Platform.startup(() -> {});
    return Probes.call(
        Platform::runLater, name.equals(FX) ? TextControl::fx : TextControl::richText);
  }

  static JTextArea showSwingArea() {
    var area = new JTextArea();
    area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 13));
    area.setRows(Workload.ROWS);
    area.setColumns(Workload.COLUMNS);
    area.getCaret().setBlinkRate(0);
    var frame = new JFrame();
    frame.setUndecorated(true);
    frame.add(new JScrollPane(area));
    frame.pack();
    frame.setVisible(true);
    return area;
  }

  static InlineCssTextArea showRichText() {
    var area = new InlineCssTextArea();
    area.setUndoManager(UndoUtils.noOpUndoManager());
    show(area);
    return area;
  }

  private static void show(Region control) {
    control.setStyle("-fx-font: 13px monospace; -fx-display-caret: false");
    control.setPrefSize(980, 690);
    FxWindow.showInCorner(control);
  }

  private static TextControl swing() {
    JTextArea area = showSwingArea();
    return new TextControl(
        EventQueue::invokeLater,
        (text, dropped) -> {
          area.append(text);
          area.replaceRange("", 0, dropped);
          area.setCaretPosition(area.getDocument().getLength());
        },
        area::getText);
  }

  private static TextControl fx() {
    var area = new TextArea();
    show(area);
    return new TextControl(
        Platform::runLater,
        (text, dropped) -> {
          area.deleteText(0, dropped);
          area.appendText(text);
        },
        area::getText);
  }

  private static TextControl richText() {
    InlineCssTextArea area = showRichText();
    return new TextControl(
        Platform::runLater,
        (text, dropped) -> {
          area.deleteText(0, dropped);
          area.appendText(text);
          area.requestFollowCaret();
        },
        area::getText);
  }
}
