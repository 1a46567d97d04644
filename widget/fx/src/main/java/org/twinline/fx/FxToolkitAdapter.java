package org.twinline.fx;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.Alert;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.twinline.console.view.PopupContent;
import org.twinline.console.view.Presenter;
import org.twinline.console.view.ViewState;
import org.twinline.console.view.WidgetToolkit;

/** JavaFX's side of the presenter: frames on the pulse, the clipboard and the focus. */
final class FxToolkitAdapter implements WidgetToolkit {
  private final ConsoleView view;
  private final PauseTransition alarm = new PauseTransition();

  /** JavaFX cannot reach X11's primary selection, so a middle click pastes the view's own. */
  private String primarySelection = "";

  private volatile boolean wanted;

  private final AnimationTimer nextPulse =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          // It stops a pulse late, so that steady output misses no pulse to a restart.
          if (wanted) {
            wanted = false;
            frame();
          } else {
            stop();
          }
        }
      };

  FxToolkitAdapter(ConsoleView view) {
    this.view = view;
    alarm.setOnFinished(event -> requestFrame());
  }

  @Override
  public void requestFrame() {
    wanted = true;
    Platform.runLater(nextPulse::start);
  }

  private void frame() {
    alarm.stop();
    boolean inSight = view.getSkin() instanceof ConsoleViewSkin skin && skin.isInSight();
    long wait = view.presenter.frame(inSight);
    if (view.getSkin() instanceof ConsoleViewSkin skin) {
      skin.showChanges();
    }
    if (wait != Presenter.IDLE) {
      alarm.setDuration(Duration.millis((double) wait));
      alarm.playFromStart();
    }
  }

  @Override
  public void runLater(Runnable task) {
    Platform.runLater(task);
  }

  @Override
  public String clipboard() {
    return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
  }

  @Override
  public void setClipboard(String text) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
  }

  @Override
  public void setClipboard(String text, String html) {
    Clipboard.getSystemClipboard()
        .setContent(Map.of(DataFormat.PLAIN_TEXT, text, DataFormat.HTML, html));
  }

  @Override
  public String primarySelection() {
    return primarySelection.isEmpty() ? clipboard() : primarySelection;
  }

  @Override
  public void setPrimarySelection(String text) {
    primarySelection = text;
  }

  @Override
  public void openFindBar(String text) {
    view.find(text);
  }

  @Override
  public void showMenuAtCursor() {
    if (view.getSkin() instanceof ConsoleViewSkin skin && skin.isInSight()) {
      Bounds cursor = skin.screenBounds(view.presenter.state().screenText().caret());
      skin.menu().request(cursor.getMinX(), cursor.getMaxY());
    }
  }

  @Override
  public void moveFocus(boolean backwards) {
    view.keys.traverse(backwards);
  }

  @Override
  public Optional<Path> askWhereToSave(String title, String suggestedName) {
    var chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialFileName(suggestedName);
    Window owner = view.getScene() == null ? null : view.getScene().getWindow();
    return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
  }

  @Override
  public void showError(String message) {
    new Alert(Alert.AlertType.ERROR, message).show();
  }

  @Override
  public void showPopup(@Nullable PopupContent content) {
    if (view.getSkin() instanceof ConsoleViewSkin skin) {
      skin.showPopup(content);
    }
  }

  @Override
  public void stateChanged(ViewState before, ViewState now) {

    FxAccessibility.announce(view, before.screenText(), now.screenText());
    if (view.getSkin() instanceof ConsoleViewSkin skin) {
      skin.show(now);
    }
    view.publish(now);
  }
}
