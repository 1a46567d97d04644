package org.twinline.fx;

import javafx.event.EventDispatcher;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import javafx.stage.Popup;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import org.twinline.console.view.Box;
import org.twinline.console.view.PopupContent;
import org.twinline.console.view.ViewLayout;

/** The completion pop-up. It never takes a key or the focus: the line editor works the menu. */
final class FxPopup {
  private final ConsoleView view;
  private final Popup window = new Popup();
  private final ListView<PopupContent.Row> list = new ListView<>();
  private final Label documentation = new Label();
  private final ScrollPane pane = new ScrollPane(documentation);
  private final HBox root = new HBox(list, pane);
  private @Nullable PopupContent shown;
  private int firstVisible;
  private Font rowFont = Font.getDefault();

  FxPopup(ConsoleView view, String stylesheet) {
    this.view = view;
    list.setCellFactory(same -> new Cell());
    documentation.setWrapText(true);
    documentation.setMinHeight(Region.USE_PREF_SIZE);
    pane.setFitToWidth(true);
    pane.managedProperty().bind(pane.visibleProperty());

    root.getStyleClass().add("completion-popup");
    root.getStylesheets().add(stylesheet);
    window.getContent().add(root);
    window.setAutoFix(false);
    window.setHideOnEscape(false);
    // A pop-up is offered its owner's keys first, and a list would take the arrows.
    EventDispatcher usual = window.getScene().getEventDispatcher();
    window
        .getScene()
        .setEventDispatcher(
            (event, tail) -> event instanceof KeyEvent ? event : usual.dispatchEvent(event, tail));
  }

  /** Shows content for a word that lies at a place on the screen, in a font of these cells. */
  void show(PopupContent content, Bounds word, Font font, double cellWidth) {
    double rowHeight = Math.ceil(word.getHeight()) + 4;
    root.setStyle(style(content));
    documentation.setText(content.documentation());
    documentation.setFont(Font.font(font.getSize() * 0.93));
    pane.setVisible(!content.documentation().isEmpty());
    pane.setPrefSize(
        PopupContent.DOCUMENTATION_COLUMNS * cellWidth, content.heightInRows() * rowHeight + 2);
    rowFont = font;
    list.setFixedCellSize(rowHeight);
    list.setPrefSize((content.columns() + 3) * cellWidth, content.heightInRows() * rowHeight + 2);
    showRows(content);

    Rectangle2D screen =
        Screen.getScreensForRectangle(word.getMinX(), word.getMinY(), 1, 1).stream()
            .findFirst()
            .orElse(Screen.getPrimary())
            .getVisualBounds();
    var size =
        new ViewLayout.Size(
            list.getPrefWidth() + (pane.isVisible() ? pane.getPrefWidth() : 0),
            list.getPrefHeight());
    Box at =
        PopupContent.place(
            new Box(word.getMinX() - cellWidth, word.getMinY(), word.getWidth(), word.getHeight()),
            size,
            new Box(screen.getMinX(), screen.getMinY(), screen.getWidth(), screen.getHeight()));

    window.show(view.getScene().getWindow(), at.x(), at.y());
  }

  private void showRows(PopupContent content) {
    boolean sameRows = shown != null && shown.rows().equals(content.rows());
    if (!sameRows) {
      list.getItems().setAll(content.rows());
      firstVisible = 0;
    }
    if (!sameRows || list.getSelectionModel().getSelectedIndex() != content.selectedRow()) {
      list.getSelectionModel().clearSelection();
      list.getSelectionModel().select(content.selectedRow());
      if (sameRows
          && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
          && flow.getFirstVisibleCell() != null) {
        firstVisible = flow.getFirstVisibleCell().getIndex();
      }
      firstVisible =
          Math.max(
              Math.min(firstVisible, content.firstRowToShow()),
              content.selectedRow() + 1 - content.heightInRows());
      list.scrollTo(firstVisible);
      pane.setVvalue(0);
    }
    shown = content;
  }

  private static String style(PopupContent content) {
    return "-twinline-background: #%06x; -twinline-foreground: #%06x; -twinline-selection: #%06x; -twinline-bright-black: #%06x;"
        .formatted(
            content.scheme().background() & 0xffffff,
            content.scheme().foreground() & 0xffffff,
            content.highlight() & 0xffffff,
            content.muted() & 0xffffff);
  }

  void hide() {
    window.hide();
    shown = null;
  }

  private final class Cell extends ListCell<PopupContent.Row> {
    private final Label label = new Label();
    private final Label description = new Label();
    private final BorderPane both = new BorderPane(description, null, null, null, label);

    Cell() {
      description.getStyleClass().add("description");
      BorderPane.setAlignment(description, Pos.CENTER_RIGHT);
      BorderPane.setAlignment(label, Pos.CENTER_LEFT);
      // With no width of its own, a cell is as wide as the list, which then needs no second bar.
      setPrefWidth(0);
      addEventFilter(MouseEvent.ANY, this::handle);
    }

    private void handle(MouseEvent event) {
      if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED) && getItem() != null) {
        view.presenter.popup().clicked(getItem(), event.getClickCount());
      }
      // The editor selects, and the list only follows.
      event.consume();
    }

    @Override
    protected void updateItem(PopupContent.@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      setGraphic(row == null || empty ? null : both);
      if (row != null) {
        Font font = rowFont;
        label.setText(row.label());
        label.setStyle("-fx-text-fill: #%06x".formatted(row.color() & 0xffffff));
        label.setFont(
            Font.font(
                font.getFamily(),
                row.bold() ? FontWeight.BOLD : FontWeight.NORMAL,
                row.italic() ? FontPosture.ITALIC : FontPosture.REGULAR,
                font.getSize()));
        description.setText(row.description());
        description.setFont(font);
        setAccessibleText(row.label() + " " + row.description());
      }
    }
  }
}
