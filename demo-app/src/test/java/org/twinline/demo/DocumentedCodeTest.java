package org.twinline.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.readline.terminal.Terminal;
import org.twinline.testkit.FakeTerminal;

/**
 * Compiles every Java block in the documentation, and runs each on a fake terminal. One that needs
 * a window, a socket or this process's tty is only compiled; {@code .ci/consumers} runs the
 * README's, and the blocks that are whole files.
 */
class DocumentedCodeTest {
  private static final Path ROOT = Path.of(System.getProperty("twinline.root"));
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\n(.*?)^```");
  private static final Pattern WHOLE_FILE = Pattern.compile("(?m)^(import|module) ");
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");
  private static final Pattern NEEDS_A_DEVICE =
      Pattern.compile("Tty\\.system|\\b(view|stage|widget|socket|console\\.run)\\b");

  /** The names that the documentation takes for granted. */
  private static final String SURROUNDINGS =
      """
      import java.io.*; import java.nio.file.*; import java.time.*; import java.util.*; import javafx.application.Platform; import javafx.scene.Scene; import javafx.scene.layout.*;
      public class %s {
        interface TtyConnector {}
        interface Widget { void setTtyConnector(TtyConnector connector); void start(); }
        static Terminal terminal; static Readline readline; static ConsoleView view; static Widget widget;
        static org.twinline.console.Console console; static javafx.scene.control.Button stop;
        static class Main { static void main(String[] arguments) {} }
        static javafx.stage.Stage stage; static javax.swing.JFrame frame; static java.net.Socket socket;
        public static void run(Terminal given) throws Exception {
          terminal = given;
          readline = Readline.builder(given).withoutInputrc().open();
          body();
        }
        static void body() throws Exception {
      %s
        }
      }
      """;

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everyJavaBlockCompilesAndRuns() throws IOException {
    Map<String, String> blocks = blocks();
    assertThat(blocks).hasSizeGreaterThan(20);
    String imports = imports();
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    for (Map.Entry<String, String> block : blocks.entrySet()) {
      String source = imports + SURROUNDINGS.formatted(block.getKey(), block.getValue());
      arguments.add(Files.writeString(folder.resolve(block.getKey() + ".java"), source).toString());
    }
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    return blocks.keySet().stream()
        .filter(name -> !NEEDS_A_DEVICE.matcher(blocks.get(name)).find())
        .map(name -> DynamicTest.dynamicTest(name, () -> run(name)));
  }

  private void run(String name) throws Exception {
    try (var loader =
            new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
        var terminal = new FakeTerminal(80, 24)) {
      terminal.send("first;\rsecond;\r");
      terminal.endInput();
      loader.loadClass(name).getMethod("run", Terminal.class).invoke(null, terminal);
      assertThat(terminal.screen()).noneMatch(row -> row.contains("Exception"));
    }
  }

  /** Returns each block by a class name made of its page and its place there. */
  private static Map<String, String> blocks() throws IOException {
    Map<String, String> blocks = new TreeMap<>();
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(docs, Stream.of(ROOT.resolve("README.md")))
              .filter(file -> file.toString().endsWith(".md"))
              .toList()) {
        Matcher block = BLOCK.matcher(Files.readString(page));
        for (int number = 1; block.find(); number++) {
          if (!WHOLE_FILE.matcher(block.group(1)).find()) {
            blocks.put(
                page.getFileName().toString().replaceAll("\\W", "_") + number, block.group(1));
          }
        }
      }
    }
    return blocks;
  }

  /** Imports what the libraries export, and nothing else of theirs. */
  private static String imports() throws IOException {
    var imports = new StringBuilder();
    try (Stream<Path> modules =
        Files.find(
            ROOT, 6, (file, attributes) -> file.endsWith("src/main/java/module-info.java"))) {
      for (Path module :
          modules
              .filter(file -> !file.startsWith(ROOT.resolve("terminal-backend/jline")))
              .toList()) {
        EXPORT
            .matcher(Files.readString(module))
            .results()
            .forEach(export -> imports.append("import " + export.group(1) + ".*; "));
      }
    }
    return imports.toString();
  }
}
