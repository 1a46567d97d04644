package org.twinline.swing;

import java.awt.Color;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import javax.accessibility.AccessibleContext;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.border.Border;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.twinline.console.view.Finder;
import org.twinline.console.view.Presenter;

/** The field and buttons of a search, which float over the console's top right corner. */
final class FindBar extends JPanel implements DocumentListener {
  private static final long serialVersionUID = 1;

  private final JConsoleView view;
  private final transient Finder finder;
  private final JTextField field = new JTextField(14);
  private final JLabel status = new JLabel("", SwingConstants.CENTER);

  FindBar(JConsoleView view, Presenter presenter) {
    this.view = view;
    finder = presenter.finder();
    setLayout(new BoxLayout(this, BoxLayout.X_AXIS));
    setVisible(false);
    setCursor(Cursor.getDefaultCursor());
    // With no listener, a click beside the buttons would fall through to the console.
    addMouseListener(new MouseAdapter() {});
    field.putClientProperty(AccessibleContext.ACCESSIBLE_NAME_PROPERTY, "Find in the console");
    field.getDocument().addDocumentListener(this);
    bind(KeyEvent.VK_ESCAPE, 0, this::close);
    bind(KeyEvent.VK_ENTER, 0, finder::older);
    bind(KeyEvent.VK_UP, 0, finder::older);
    bind(KeyEvent.VK_ENTER, InputEvent.SHIFT_DOWN_MASK, finder::newer);
    bind(KeyEvent.VK_DOWN, 0, finder::newer);
    status.setPreferredSize(new Dimension(104, 0));
    status.setMaximumSize(new Dimension(104, Short.MAX_VALUE));
    add(field);
    add(status);
    addButton("↑", "Older match", finder::older);
    addButton("↓", "Newer match", finder::newer);
    addButton("×", "Close the find bar", this::close);
  }

  private void bind(int key, int modifiers, Runnable action) {
    field.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke(key, modifiers), WHEN_FOCUSED);
  }

  private void addButton(String symbol, String description, Runnable action) {
    var button = new JButton(symbol);
    button.getAccessibleContext().setAccessibleName(description);
    button.setFocusable(false);
    button.setContentAreaFilled(false);
    button.setBorder(BorderFactory.createEmptyBorder(4, 9, 4, 9));
    button.addActionListener(event -> action.run());
    add(button);
  }

  void setColors(Color foreground, Color background, Color outline) {
    Border framed =
        BorderFactory.createCompoundBorder(
            BorderFactory.createLineBorder(outline), BorderFactory.createEmptyBorder(3, 3, 3, 3));
    setBackground(background);
    setBorder(framed);
    field.setBorder(framed);
    field.setCaretColor(foreground);
    for (Component part : getComponents()) {
      part.setForeground(foreground);
      part.setBackground(background);
      part.setFont(new Font(Font.DIALOG, Font.PLAIN, 13));
    }
  }

  /** Shows the bar. With no text, it searches for the last one again. */
  void open(String text) {
    setVisible(true);
    if (text.isEmpty()) {
      finder.search(field.getText());
    } else {
      field.setText(text);
    }
    field.requestFocusInWindow();
    field.selectAll();
  }

  private void close() {
    view.presenter.closeFind();
    view.requestFocusInWindow();
    setVisible(false);
  }

  void setStatus(String text) {
    status.setText(text);
  }

  @Override
  public void insertUpdate(DocumentEvent event) {
    finder.search(field.getText());
  }

  @Override
  public void removeUpdate(DocumentEvent event) {
    insertUpdate(event);
  }

  @Override
  public void changedUpdate(DocumentEvent event) {}
}
