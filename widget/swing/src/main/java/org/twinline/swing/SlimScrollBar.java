package org.twinline.swing;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollBar;
import javax.swing.plaf.basic.BasicScrollBarUI;

/** A scroll bar in the console's colours, whatever the look and feel. */
final class SlimScrollBar extends JScrollBar {
  static final int THICKNESS = 12;
  private static final long serialVersionUID = 1;

  SlimScrollBar() {
    setFocusable(false);
    setCursor(Cursor.getDefaultCursor());
  }

  @Override
  public void updateUI() {
    setUI(new Look());
  }

  private static final class Look extends BasicScrollBarUI {
    @Override
    protected JButton createDecreaseButton(int orientation) {
      var none = new JButton();
      none.setPreferredSize(new Dimension());
      none.setFocusable(false);
      return none;
    }

    @Override
    protected JButton createIncreaseButton(int orientation) {
      return createDecreaseButton(orientation);
    }

    @Override
    protected Dimension getMinimumThumbSize() {
      return new Dimension(THICKNESS, 2 * THICKNESS);
    }

    @Override
    protected void paintTrack(Graphics graphics, JComponent bar, Rectangle track) {
      graphics.setColor(bar.getBackground());
      graphics.fillRect(track.x, track.y, track.width, track.height);
    }

    @Override
    protected void paintThumb(Graphics graphics, JComponent bar, Rectangle thumb) {
      int alpha = isThumbRollover() || isDragging ? 0x99 : 0x59;
      graphics.setColor(new Color((alpha << 24) | (bar.getForeground().getRGB() & 0xffffff), true));
      graphics.fillRect(thumb.x + 3, thumb.y + 2, thumb.width - 6, thumb.height - 4);
    }
  }
}
