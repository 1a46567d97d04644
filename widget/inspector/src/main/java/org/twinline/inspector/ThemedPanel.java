package org.twinline.inspector;

import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import javafx.scene.control.SkinBase;
import javafx.scene.layout.StackPane;
import org.twinline.css.Theme;
import org.twinline.inspector.look.Stylesheets;

/**
 * A panel in the colours of a console's theme, and the base of every control here. Wrap a window's
 * content in one to give its buttons, menus and lists the same look.
 *
 * <p>As all JavaFX controls do, these belong to the JavaFX thread.
 */
public sealed class ThemedPanel extends Control
    permits InputrcEditor, InspectorView, KeyboardMap, LessonView, ScreenView, TimelineView {
  private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(this, "theme", Theme.DARK);
  private final StackPane body = new StackPane();

  /** Creates a panel around any content. */
  public ThemedPanel(Node content) {
    this("plain-panel");
    setContent(content);
  }

  ThemedPanel(String styleClass) {
    getStyleClass().addAll("themed-panel", styleClass);
    setFocusTraversable(false);
    body.getStyleClass().add("themed-body");
    getChildren().add(body);
    theme.subscribe(
        now ->
            body.getStylesheets()
                .setAll(Stylesheets.of(Objects.requireNonNullElse(now, Theme.DARK))));
  }

  final void setContent(Node content) {
    body.getChildren().setAll(content);
  }

  /** The theme from which the panel's colours are mixed. Each panel has its own. */
  public final ObjectProperty<Theme> themeProperty() {
    return theme;
  }

  public final Theme getTheme() {
    return theme.get();
  }

  public final void setTheme(Theme value) {
    theme.set(value);
  }

  @Override
  protected final Skin<?> createDefaultSkin() {
    return new BodySkin(this);
  }

  private static final class BodySkin extends SkinBase<ThemedPanel> {
    BodySkin(ThemedPanel panel) {
      super(panel);
      consumeMouseEvents(false);
    }
  }
}
