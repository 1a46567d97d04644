package org.twinline.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JWindow;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.twinline.console.view.Box;
import org.twinline.console.view.PopupContent;
import org.twinline.console.view.ViewLayout;

/** The completion pop-up. It never takes a key or the focus: the line editor works the menu. */
final class SwingPopup {
  private final JConsoleView view;
  private final JWindow window;
  private final JList<PopupContent.Row> list = new Rows();
  private final JTextArea documentation = new JTextArea();
  private final JScrollPane listPane = scrolling(list);
  private final JScrollPane documentationPane = scrolling(documentation);
  private final JLabel label = plainLabel();
  private final JLabel description = plainLabel();
  private final JPanel cell = new JPanel(new BorderLayout());
  private @Nullable PopupContent shown;

  SwingPopup(JConsoleView view, Window owner) {
    this.view = view;
    window = new JWindow(owner);
    window.setType(Window.Type.POPUP);
    window.setFocusableWindowState(false);
    window.add(listPane, BorderLayout.WEST);
    window.add(documentationPane);
    documentation.setEditable(false);
    documentation.setLineWrap(true);
    documentation.setWrapStyleWord(true);
    documentation.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    description.setHorizontalAlignment(SwingConstants.RIGHT);
    cell.setBorder(BorderFactory.createEmptyBorder(0, 7, 0, 7));
    cell.add(label, BorderLayout.WEST);
    cell.add(description);
    list.setCellRenderer((same, row, index, selected, focused) -> render(row, selected));
  }

  /** Candidates are the application's text, which must never be read as HTML. */
  private static JLabel plainLabel() {
    var plain = new JLabel();
    plain.putClientProperty("html.disable", true);
    return plain;
  }

  private static JScrollPane scrolling(JComponent content) {
    var pane = new JScrollPane(content);
    var bar = new SlimScrollBar();
    bar.setPreferredSize(new Dimension(SlimScrollBar.THICKNESS, 0));
    pane.setVerticalScrollBar(bar);
    pane.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    return pane;
  }

  private JComponent render(PopupContent.Row row, boolean selected) {
    label.setText(row.label());
    label.setForeground(new Color(row.color()));
    label.setFont(
        list.getFont().deriveFont((row.bold() ? Font.BOLD : 0) | (row.italic() ? Font.ITALIC : 0)));
    description.setText(row.description());
    cell.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
    cell.getAccessibleContext().setAccessibleName(row.label() + " " + row.description());
    return cell;
  }

  /** Shows content for a word that lies at a place on the screen, in a font of these cells. */
  void show(PopupContent content, Rectangle word, Font font, int cellWidth) {
    if (!content.equals(shown)) {
      setLook(content, font);
      int rowHeight = word.height + 4;
      int height = content.heightInRows() * rowHeight + 2;
      list.setFixedCellHeight(rowHeight);
      list.setFixedCellWidth(1);
      listPane.setPreferredSize(new Dimension((content.columns() + 3) * cellWidth, height));
      documentationPane.setPreferredSize(
          new Dimension(PopupContent.DOCUMENTATION_COLUMNS * cellWidth, height));
      documentationPane.setVisible(!content.documentation().isEmpty());
      setContent(content);
    }
    Rectangle screen = view.getGraphicsConfiguration().getBounds();
    Dimension size = window.getPreferredSize();
    Box at =
        PopupContent.place(
            new Box(word.x - cellWidth, word.y, word.width, word.height),
            new ViewLayout.Size(size.width, size.height),
            new Box(screen.x, screen.y, screen.width, screen.height));
    window.setBounds(SwingSkin.rectangle(at));
    if (!window.isVisible()) {
      window.setVisible(true);
    }
  }

  private void setLook(PopupContent content, Font font) {
    var background = new Color(content.scheme().background());
    var foreground = new Color(content.scheme().foreground());
    var muted = new Color(content.muted());
    for (JScrollPane pane : List.of(listPane, documentationPane)) {
      pane.setBorder(BorderFactory.createLineBorder(muted));
      for (Component part : List.of(pane.getViewport().getView(), pane.getVerticalScrollBar())) {
        part.setBackground(background);
        part.setForeground(foreground);
      }
    }
    list.setSelectionBackground(new Color(content.highlight()));
    list.setFont(font);
    description.setFont(font);
    description.setForeground(muted);
    documentation.setFont(
        new Font(Font.DIALOG, Font.PLAIN, 1).deriveFont(font.getSize2D() * 0.93f));
  }

  private void setContent(PopupContent content) {
    if (shown == null || !shown.rows().equals(content.rows())) {
      list.setListData(content.rows().toArray(PopupContent.Row[]::new));
    }
    if (!documentation.getText().equals(content.documentation())) {
      documentation.setText(content.documentation());
      documentation.setCaretPosition(0);
    }
    window.pack();
    list.clearSelection();
    list.setSelectedIndex(content.selectedRow());
    list.ensureIndexIsVisible(content.firstRowToShow());
    list.ensureIndexIsVisible(content.selectedRow());
    shown = content;
  }

  void dispose() {
    window.dispose();
  }

  /**
   * A list that reports clicks and does not select by itself: the editor does, and the list
   * follows.
   */
  private final class Rows extends JList<PopupContent.Row> {
    private static final long serialVersionUID = 1;

    @Override
    protected void processMouseEvent(MouseEvent event) {
      int index = locationToIndex(event.getPoint());
      if (event.getID() == MouseEvent.MOUSE_PRESSED
          && index >= 0
          && getCellBounds(index, index).contains(event.getPoint())) {
        view.presenter.popup().clicked(getModel().getElementAt(index), event.getClickCount());
      }
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent event) {}
  }
}
