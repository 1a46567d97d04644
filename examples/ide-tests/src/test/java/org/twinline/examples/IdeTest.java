package org.twinline.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.console.contract.VirtualDesktop;
import org.twinline.css.Theme;
import org.twinline.css.ThemeColor;
import org.twinline.examples.idefx.FxIde;

/** Real keys and clicks, through a window manager, to each IDE and the program that it runs. */
@Timeout(300)
class IdeTest {
  /** Logs each line that it reads, with control characters made visible, until one says fail. */
  private static final String PROGRAM =
      """
      import java.nio.file.*;
      class Logger {
        public static void main(String[] arguments) throws Exception {
          var in = new java.util.Scanner(System.in);
          for (String log = ""; ; ) {
            System.out.print("> ");
            String line = in.nextLine();
            if (line.equals("fail")) throw new Error();
            log += line + "\\n";
            Files.writeString(Path.of("%s"), log);
          }
        }
      }
      """;

  /** Starts the JavaFX IDE. The launcher refuses to start an Application from the class path. */
  static final class FxStarter {
    public static void main(String[] arguments) {
      javafx.application.Application.launch(FxIde.class, arguments);
    }
  }

  @TempDir Path folder;
  private final List<String> expected = new ArrayList<>();
  private VirtualDesktop desktop;
  private String window;
  private Point corner;
  private int consoleTop;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.twinline.examples.IdeTest$FxStarter",
        "org.twinline.examples.ideswing.SwingIde"
      })
  void aSessionInTheIde(String mainClass) throws Exception {
    VirtualDesktop.assumeInstalled("import");
    try (var started = new VirtualDesktop()) {
      desktop = started;
      desktop.startWindowManager(folder);
      Path source =
          Files.writeString(
              folder.resolve("Logger.java"), PROGRAM.formatted(folder.resolve("log")));
      desktop.java(mainClass, folder.resolve("out"), Map.of(), source.toString());
      window = desktop.enterWindow();
      desktop.run("xdotool", "windowactivate", "--sync", window);
      awaitStatus("ready");

      keys("F5");
      awaitStatus("waiting for input");
      eventually(this::findTheConsole);

      acceleratorsWorkAndEditingKeysStayWithTheEditor();
      menusLeakNoKeys();
      aQuickPasteSendsOnlyTheText();
      aStackTraceLeadsToItsLine();
      stopEndsTheNextRun();
      assertThat(Files.readString(folder.resolve("out.err"))).doesNotContain("Exception");
    }
  }

  private void acceleratorsWorkAndEditingKeysStayWithTheEditor() throws Exception {
    keys("a space b ctrl+comma");
    awaitStatus("light theme");
    keys("ctrl+s");
    awaitStatus("saved");
    keys("ctrl+comma ctrl+a alt+f x");
    enter("ax b");
    // This status would otherwise come late, and hide the next one.
    awaitStatus("waiting for input");
  }

  private void menusLeakNoKeys() throws Exception {
    // The menu bar's first menu holds Save.
    keys("r m space x");
    click(20, 12, 1);
    keys("Down Return");
    awaitStatus("saved");
    keys("y");
    enter("rm xy");

    // The context menu's last item is Actual Size.
    keys("r m space z");
    click(300, consoleTop + 30, 3);
    keys("Up Return");
    keys("y");
    enter("rm zy");

    for (String opener : List.of("shift+F10", "Menu", "F10")) {
      keys("o n e space t w o Home " + opener + " Escape d");
      enter("done two");
    }
  }

  private void aQuickPasteSendsOnlyTheText() throws Exception {
    // The editor is left as it was.
    click(400, 100, 1);
    keys("ctrl+End p a s t e d shift+Home ctrl+x");
    click(300, consoleTop + 200, 1);
    desktop.run("xdotool", "key", "--delay", "0", "ctrl+shift+v", "Left", "1");
    enter("paste1d");
  }

  private void aStackTraceLeadsToItsLine() throws Exception {
    keys("f a i l Return");
    awaitStatus("exit status 1");
    keys("ctrl+comma");
    awaitStatus("light theme");
    // The failed run's mark is in the gutter, and the row above it ends in "(Logger.java:8)".
    int red = Theme.LIGHT.argb(ThemeColor.RED);
    eventually(
        () -> {
          BufferedImage shown = desktop.screenshot(window, folder);
          int mark =
              IntStream.range(consoleTop, shown.getHeight())
                  .filter(y -> shown.getRGB(13, y) == red)
                  .max()
                  .orElseThrow();
          click(250, mark - 18, 1);
          assertThat(status()).isEqualTo("line 8");
        });
  }

  private void stopEndsTheNextRun() throws Exception {
    keys("F5");
    awaitStatus("waiting for input");
    keys("shift+F5");
    awaitStatus("exit status 143");
  }

  private void enter(String line) throws Exception {
    keys("Return");
    expected.add(line);
    eventually(() -> assertThat(Files.readAllLines(folder.resolve("log"))).isEqualTo(expected));
  }

  /** Locates the window's content by the console's corner: xdotool miscounts a window's frame. */
  private void findTheConsole() throws Exception {
    Point inWindow = consoleCorner(desktop.screenshot(window, folder));
    Point onScreen = consoleCorner(desktop.screenshot("root", folder));
    consoleTop = inWindow.y;
    corner = new Point(onScreen.x - inWindow.x, onScreen.y - inWindow.y);
  }

  private static Point consoleCorner(BufferedImage image) {
    int background = Theme.DARK.argb(ThemeColor.BACKGROUND);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth() - 100; x++) {
        if (image.getRGB(x, y) == background && image.getRGB(x + 100, y) == background) {
          return new Point(x, y);
        }
      }
    }
    throw new AssertionError("no console shows");
  }

  private void keys(String names) throws Exception {
    desktop.keys(List.of(names.split(" ")));
  }

  private void click(int x, int y, int button) throws Exception {
    desktop.run(
        "xdotool", "mousemove", "" + (corner.x + x), "" + (corner.y + y), "click", "" + button);
  }

  private String status() throws Exception {
    return desktop.run("xdotool", "getwindowname", window).replace("Twinline IDE: ", "");
  }

  private void awaitStatus(String status) {
    eventually(() -> assertThat(status()).isEqualTo(status));
  }
}
