package org.twinline.demo.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.console.contract.KeyRow;
import org.twinline.console.contract.VirtualDesktop;

/** Keys from an X server, through each toolkit and widget, to a program in the window. */
@Timeout(240)
class RealKeysTest {
  /** Copies keys to the file $0. Once $0.go exists, it asks for application cursor keys. */
  private static final String RECEIVER =
      """
      stty raw -echo
      {
        until [ -e "$0.go" ]; do sleep 0.05; done
        printf '\\033[?1h\\033]2;application\\007'
      } &
      exec cat > "$0"
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"fx", "swing"})
  void theWholeKeyTableAndThenAGermanLayout(String toolkit) throws Exception {
    try (var display = new VirtualDisplay()) {
      Path received = folder.resolve("keys");
      display.runScript(folder.resolve("out"), toolkit, RECEIVER, received);
      display.enterWindow();
      eventually(() -> assertThat(received).exists());
      eventually(
          () -> {
            display.keys(List.of("v"));
            assertThat(received).isNotEmptyFile();
          });
      List<KeyRow> table = KeyRow.all();
      List<String> keys = table.stream().map(KeyRow::key).toList();
      assertThat(named(keys, strike(display, received, keys)))
          .isEqualTo(named(keys, table.stream().map(KeyRow::normal).toList()));

      Files.createFile(Path.of(received + ".go"));
      display.run("xdotool", "search", "--sync", "--name", "^Twinline: application");
      assertThat(named(keys, strike(display, received, keys)))
          .isEqualTo(named(keys, table.stream().map(KeyRow::withApplicationCursor).toList()));

      display.run("setxkbmap", "de");
      // 24 is the key with Q and @ on it.
      List<String> german =
          List.of(
              "ISO_Level3_Shift+24",
              "dead_acute e",
              "dead_circumflex space",
              "adiaeresis",
              "bracketleft",
              "ctrl+z",
              "alt+odiaeresis");
      assertThat(strike(display, received, german))
          .containsExactly("@", "é", "^", "ä", "[", "\032", "\033ö");

      display.run("setxkbmap", "ru");
      // 38 is the key of A, 54 that of C, and 84 the keypad's 5. No key types a w now.
      long before = Files.size(received);
      display.keys(List.of("38", "ctrl+38", "ctrl+54", "84"));
      eventually(() -> assertThat(bytesAfter(received, before)).isEqualTo("ф\001\003\033OE"));
    }
  }

  /** Returns what each key sent. No key of the table sends a w, so that keeps them apart. */
  private static List<String> strike(VirtualDisplay display, Path received, List<String> keys)
      throws Exception {
    int skipped = Files.readString(received).lastIndexOf("ww") + 2;
    var all = new ArrayList<>(List.of("w"));
    for (String key : keys) {
      all.addAll(List.of((key + " w").split(" ")));
    }
    all.addAll(List.of("k", "w", "w"));
    display.keys(all);
    eventually(() -> assertThat(after(received, skipped)).endsWith("kww"));
    List<String> pieces = List.of(after(received, skipped).split("w", -1));
    return pieces.subList(1, pieces.size() - 3);
  }

  private static String bytesAfter(Path file, long skipped) throws IOException {
    byte[] all = Files.readAllBytes(file);
    return new String(all, (int) skipped, all.length - (int) skipped, UTF_8);
  }

  private static String after(Path file, int skipped) throws IOException {
    return Files.readString(file).substring(skipped);
  }

  private static List<String> named(List<String> keys, List<String> sent) {
    var named = new ArrayList<String>();
    for (int i = 0; i < sent.size(); i++) {
      named.add(keys.get(i) + "=" + sent.get(i).chars().mapToObj(Integer::toHexString).toList());
    }
    return named;
  }

  @ParameterizedTest
  @ValueSource(strings = {"fx", "swing"})
  void aLineIsEditedWithTheUsersInputrc(String toolkit) throws Exception {
    try (var display = new VirtualDisplay()) {
      Path inputrc = Files.writeString(folder.resolve("inputrc"), "\"\\C-xg\": \"bound\"\n");
      Path history = folder.resolve("history");
      Process repl =
          display.twinline(
              folder.resolve("out"),
              Map.of("INPUTRC", inputrc.toString()),
              "repl",
              "--ui",
              toolkit,
              "--app",
              "echo",
              "--history",
              history.toString());
      display.enterWindow();
      eventually(
          () -> {
            display.keys(List.of("ctrl+u", "v", "Return"));
            assertThat(history).isNotEmptyFile();
          });
      display.keys(
          List.of(
              "a", "space", "b", "alt+b", "ctrl+k", "Home", "ctrl+y", "End", "ctrl+x", "g",
              "Return", "ctrl+d"));
      assertThat(repl.waitFor()).isZero();
      assertThat(Files.readAllLines(history)).endsWith("ba bound");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fx", "swing"})
  void aTrustedChildResizesItsWindowAndGivesItsStatus(String toolkit) throws Exception {
    try (var display = new VirtualDisplay()) {
      Path go = folder.resolve("go");
      String script =
          """
          [ "$(stty size)" = '10 33' ] || exit 1
          until [ -e "$0" ]; do sleep 0.05; done
          printf '\\033[8;20;50t'
          while [ -e "$0" ]; do sleep 0.05; done
          [ "$(stty size)" = '20 50' ] && exit 7
          """;
      Process run =
          display.twinline(
              folder.resolve("out"),
              Map.of(),
              "run",
              "--ui",
              toolkit,
              "--cols",
              "33",
              "--rows",
              "10",
              "--trusted",
              "--",
              "sh",
              "-c",
              script,
              go.toString());
      String window = display.enterWindow();
      int before = height(display, window);
      Files.createFile(go);
      eventually(() -> assertThat(height(display, window)).isGreaterThan(before * 3 / 2));
      Files.delete(go);
      assertThat(run.waitFor()).isEqualTo(7);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fx", "swing"})
  void modifyOtherKeysGetsWhatXtermSends(String toolkit) throws Exception {
    try (var display = new VirtualDisplay()) {
      Path received = folder.resolve("keys");
      String script = "stty raw -echo; printf '\\033[>4;2m\\033]2;ready\\007'; exec cat > \"$0\"";
      display.runScript(folder.resolve("out"), toolkit, script, received);
      display.enterWindow();
      display.run("xdotool", "search", "--sync", "--name", "^Twinline: ready");
      eventually(
          () -> {
            display.keys(List.of("v"));
            assertThat(received).isNotEmptyFile();
          });
      List<String> keys =
          List.of(
              "ctrl+shift+p",
              "ctrl+bracketleft",
              "ctrl+bracketright",
              "ctrl+shift+minus",
              "ctrl+alt+a",
              "ctrl+comma",
              "shift+1");
      assertThat(strike(display, received, keys))
          .containsExactly(
              "\033[27;6;80~",
              "\033[27;5;91~",
              "\033[27;5;93~",
              "\033[27;6;95~",
              "\033[27;7;97~",
              "\033[27;5;44~",
              "!");
    }
  }

  @Test
  void theGpuPipelineShowsAConsoleThatIsWiderThanATexture() throws Exception {
    VirtualDesktop.assumeInstalled("import");
    try (var display = new VirtualDisplay()) {
      // Green fills the screen, and then red replaces the last row, in a partial update.
      String script =
          "printf '\\033[48;2;0;255;0m\\033[2J'; until [ -e \"$0\" ]; do sleep 0.05; done; printf '\\033[9H\\033[48;2;255;0;0m\\033[K'; cat";
      Path go = folder.resolve("go");
      Map<String, String> gpu =
          Map.of("JAVA_TOOL_OPTIONS", "-Dprism.order=es2 -Dprism.forceGPU=true");
      display.twinline(
          folder.resolve("out"),
          gpu,
          "run",
          "--ui",
          "fx",
          "--cols",
          "600",
          "--rows",
          "9",
          "--",
          "sh",
          "-c",
          script,
          go.toString());
      String window = display.enterWindow();
      // The screen then shows the window's pixels from 3,500 on.
      display.run("xdotool", "windowmove", "--sync", window, "-3500", "0");
      int lastRow = height(display, window) - 10;
      eventually(() -> assertThat(colors(display, 40)).containsOnly(0x00ff00));
      Files.createFile(go);
      eventually(() -> assertThat(colors(display, lastRow)).containsOnly(0xff0000));
    }
  }

  private int[] colors(VirtualDisplay display, int y) throws Exception {
    int[] row = display.screenshot("root", folder).getRGB(0, y, 1000, 1, null, 0, 1000);
    return Arrays.stream(row).map(argb -> argb & 0xffffff).toArray();
  }

  private static int height(VirtualDisplay display, String window) throws Exception {
    String geometry = display.run("xdotool", "getwindowgeometry", window);
    return Integer.parseInt(geometry.substring(geometry.lastIndexOf('x') + 1));
  }
}
