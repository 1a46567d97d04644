package org.twinline.swing;

import java.awt.Color;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.util.EnumMap;
import java.util.Map;
import javax.accessibility.AccessibleContext;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import javax.swing.border.Border;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.twinline.console.view.FindControl;
import org.twinline.console.view.Finder;
import org.twinline.console.view.Presenter;

/** The field and buttons of a search, which float over the console's top right corner. */
final class FindBar extends JPanel implements DocumentListener {
  private static final long serialVersionUID = 1;

  private final JConsoleView view;
  private final transient Finder finder;
  private final JTextField field = new JTextField(14);
  private final JLabel status = new JLabel("", SwingConstants.CENTER);
  private final transient Map<FindControl, JToggleButton> switches =
      new EnumMap<>(FindControl.class);

  FindBar(JConsoleView view, Presenter presenter) {
    this.view = view;
    finder = presenter.finder();
    setLayout(new BoxLayout(this, BoxLayout.X_AXIS));
    setVisible(false);
    setCursor(Cursor.getDefaultCursor());
    // With no listener, a click beside the buttons would fall through to the console.
    addMouseListener(new MouseAdapter() {});
    field.putClientProperty(AccessibleContext.ACCESSIBLE_NAME_PROPERTY, FindControl.FIELD_NAME);
    field.setToolTipText(FindControl.PROMPT);
    field.getDocument().addDocumentListener(this);
    field.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            FindControl.forKey(SwingKeys.chord(event))
                .ifPresent(
                    control -> {
                      activate(control);
                      event.consume();
                    });
          }
        });
    status.setPreferredSize(new Dimension(104, 0));
    status.setMaximumSize(new Dimension(104, Short.MAX_VALUE));
    add(field);
    add(status);
    for (FindControl control : FindControl.values()) {
      addButton(control);
    }
  }

  private void addButton(FindControl control) {
    AbstractButton button =
        control.option() == null
            ? new JButton()
            : switches.computeIfAbsent(control, absent -> new JToggleButton());
    button.setText(control.symbol());
    button.getAccessibleContext().setAccessibleName(control.description());
    button.setToolTipText(control.tooltip());
    button.setFocusable(false);
    button.setContentAreaFilled(false);
    button.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    button.addActionListener(event -> activate(control));
    add(button);
  }

  private void activate(FindControl control) {
    finder.activate(control);
    showSwitches();
    if (control == FindControl.CLOSE) {
      view.requestFocusInWindow();
      setVisible(false);
    }
  }

  /** A switch that is on paints its background, which is the theme's selection. */
  private void showSwitches() {
    switches.forEach(
        (control, button) -> {
          button.setSelected(finder.isOn(control));
          button.setOpaque(button.isSelected());
        });
    repaint();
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
      part.setBackground(part instanceof JToggleButton ? outline : background);
      part.setFont(new Font(Font.DIALOG, Font.PLAIN, 13));
    }
  }

  /** Shows the bar. With no text, it searches for the last one again. */
  void open(String text) {
    setVisible(true);
    showSwitches();
    if (text.isEmpty()) {
      finder.search(field.getText());
    } else {
      field.setText(text);
    }
    field.requestFocusInWindow();
    field.selectAll();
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
