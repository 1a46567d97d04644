package org.twinline.inspector.look;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/**
 * A bar with a message, or with a question and its answers. It takes no room while it is unused.
 */
public final class Notice extends VBox {
  /** A button of the bar. */
  public record Answer(String text, Runnable action) {}

  private final Label message = Nodes.paragraph("", "notice-text");
  private final HBox answers = Nodes.row("answers");

  public Notice() {
    getStyleClass().add("notice");
    getChildren().setAll(message, answers);
    setMinHeight(USE_PREF_SIZE);
    dismiss();
  }

  /** Reports a failure. */
  public void fail(String text) {
    open(text, "Close", List.of());
  }

  /** Asks a question. There is always a Cancel button, which does nothing. */
  public void ask(String question, Answer... choices) {
    open(question, "Cancel", List.of(choices));
  }

  public void dismiss() {
    Nodes.show(this, false);
  }

  private void open(String text, String refusal, List<Answer> choices) {
    message.setText(text);
    answers.getChildren().clear();
    for (Answer choice : choices) {
      answers
          .getChildren()
          .add(
              Nodes.button(
                  choice.text(),
                  () -> {
                    dismiss();
                    choice.action().run();
                  }));
    }
    answers.getChildren().add(Nodes.button(refusal, this::dismiss));
    Nodes.mark(this, "failure", choices.isEmpty());
    Nodes.show(this, true);
  }
}
