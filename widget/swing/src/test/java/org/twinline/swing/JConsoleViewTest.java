package org.twinline.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;
import static org.twinline.swing.SwingWidget.call;
import static org.twinline.swing.SwingWidget.run;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.accessibility.AccessibleText;
import javax.swing.BorderFactory;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.css.Theme;
import org.twinline.readline.terminal.TerminalSize;

/** What only the Swing component has to get right. */
class JConsoleViewTest {
  private final JConsoleView view = call(JConsoleView::new);

  @Test
  void itPrefersItsConsolesSizeAndCanShrinkInATabAndASplitPane() {
    run(
        () -> {
          view.setBorder(BorderFactory.createEmptyBorder(3, 5, 7, 9));
          var tabs = new JTabbedPane();
          tabs.add("Console", view);
          var split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, tabs, new JPanel());
          split.addNotify();
          tabs.setSize(tabs.getPreferredSize());
          tabs.validate();
          assertThat(view.console().size()).isEqualTo(TerminalSize.DEFAULT);
          split.setSize(900, 300);
          split.setDividerLocation(split.getMinimumDividerLocation());
          split.validate();
          assertThat(view.console().size().columns()).isEqualTo(10);
        });
  }

  @Test
  void aThemeSetsFontAndPaddingButLeavesTheApplicationsFont(@TempDir Path folder) throws Exception {
    String css = ".console-view { -fx-font: 28px 'No Such Family'; -fx-padding: 50 }";
    Theme large = Theme.load(Files.writeString(folder.resolve("large.css"), css));
    run(
        () -> {
          Dimension before = view.getPreferredSize();
          view.setTheme(large);
          assertThat(view.getFont().getSize()).isEqualTo(28);
          assertThat(view.getFont().getFamily()).isEqualTo(Font.MONOSPACED);
          view.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 14));
          view.setTheme(large);
          assertThat(view.getPreferredSize().height).isEqualTo(before.height + 100 - 8);
        });
  }

  @Test
  void theMenuCopiesOnlyWhenThereIsASelection() {
    view.console().feed("text");
    run(
        () -> {
          assertThat(SwingMenu.of(view).getComponent(0).isEnabled()).isFalse();
          ((JMenuItem) SwingMenu.of(view).getComponent(3)).doClick(0);
          ((JMenuItem) SwingMenu.of(view).getComponent(0)).doClick(0);
          assertThat(view.toolkit.clipboard()).isEqualTo("text");
        });
  }

  @Test
  void aScreenReaderCanWalkTheText() {
    run(
        () -> {
          view.setSize(view.getPreferredSize());
          view.doLayout();
        });
    view.console().feed("one two\r\n中😀x");
    AccessibleText text = call(() -> view.getAccessibleContext().getAccessibleText());
    eventually(() -> assertThat(call(text::getCaretPosition)).isEqualTo(12));
    run(
        () -> {
          assertThat(text.getAtIndex(AccessibleText.WORD, 5)).isEqualTo("two");
          assertThat(text.getAfterIndex(AccessibleText.CHARACTER, 8)).isEqualTo("😀");
          assertThat(text.getBeforeIndex(AccessibleText.SENTENCE, 9)).isEqualTo("one two\n");
          Rectangle x = text.getCharacterBounds(11);
          assertThat(x.x).isEqualTo(text.getCharacterBounds(4).x);
          assertThat(text.getIndexAtPoint(x.getLocation())).isEqualTo(11);
        });
  }
}
