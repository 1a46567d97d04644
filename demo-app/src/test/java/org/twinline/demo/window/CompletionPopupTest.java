package org.twinline.demo.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.console.contract.VirtualDesktop;
import org.twinline.css.Theme;
import org.twinline.css.ThemeColor;
import org.twinline.demo.Windows;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.terminal.Terminal;

/** The completion pop-up in a real window, worked with keys and the mouse. */
@Timeout(240)
class CompletionPopupTest {
  /**
   * Completes fruit in a window of the toolkit that the first argument names, and prints each line.
   */
  static final class Fruit {
    public static void main(String[] arguments) throws InterruptedException {
      Windows windows = Windows.of(Windows.Toolkit.valueOf(arguments[0]));
      windows.setCompletionPopup(true);
      windows.repl("fruit", Fruit::read);
    }

    private static void read(Terminal terminal) {
      List<Candidate> fruit =
          Stream.concat(
                  Stream.of("apple", "apricot", "avocado"),
                  IntStream.range(10, 40).mapToObj(i -> "berry" + i))
              .map(
                  name ->
                      Candidate.of(name)
                          .withGroup(name.startsWith("a") ? "Trees" : "Bushes")
                          .withDescription("<html>" + name.length() + " letters")
                          .withDocumentation(() -> ("All about " + name + ". ").repeat(9)))
              .toList();
      Readline readline =
          Readline.builder(terminal)
              .withoutInputrc()
              .completer(
                  completion ->
                      fruit.stream()
                          .filter(each -> each.text().startsWith(completion.word()))
                          .forEach(completion::add))
              .open();
      for (String line; (line = readline.readLine("> ")) != null; ) {
        System.out.println(line);
      }
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"FX", "SWING"})
  void keysAndTheMouseChooseACandidate(String toolkit) throws Exception {
    VirtualDesktop.assumeInstalled("import");
    try (var desktop = new VirtualDesktop()) {
      desktop.startWindowManager(folder);
      Path out = folder.resolve("out");
      desktop.java(Fruit.class.getName(), out, Map.of(), toolkit);
      desktop.run("xdotool", "windowactivate", "--sync", desktop.enterWindow());

      desktop.keys(List.of("e", "a", "t", "space", "Tab", "a", "p", "Down", "Return", "Return"));
      eventually(() -> assertThat(out).hasContent("eat apricot "));
      eventually(() -> assertThat(selectedRow(desktop)).isNull());

      desktop.keys(List.of("Tab"));
      eventually(() -> assertThat(selectedRow(desktop)).isNotNull());
      Point first = selectedRow(desktop);
      // Rows are about 21 pixels high, so this is the third candidate.
      desktop.run("xdotool", "mousemove", "" + (first.x + 20), "" + (first.y + 52), "click", "1");
      eventually(() -> assertThat(selectedRow(desktop).y).isGreaterThan(first.y + 30));
      desktop.run("xdotool", "click", "--repeat", "2", "--delay", "20", "1");
      eventually(() -> assertThat(selectedRow(desktop)).isNull());
      desktop.keys(List.of("x", "Return"));
      eventually(
          () -> assertThat(Files.readAllLines(out)).containsExactly("eat apricot ", "avocado x"));
    }
  }

  /** Returns a point in the top left corner of the selected row, or null if no pop-up shows one. */
  private Point selectedRow(VirtualDesktop desktop) throws Exception {
    BufferedImage screen = desktop.screenshot("root", folder);
    for (int y = 0; y < screen.getHeight(); y++) {
      for (int x = 0; x < screen.getWidth() - 100; x += 10) {
        int color = Theme.DARK.argb(ThemeColor.SELECTION);
        if (screen.getRGB(x, y) == color && screen.getRGB(x + 100, y) == color) {
          return new Point(x, y);
        }
      }
    }
    return null;
  }
}
