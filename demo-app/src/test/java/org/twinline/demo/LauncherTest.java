package org.twinline.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs a copy of the launcher, with scripts in place of Maven and the JVM. */
@Timeout(60)
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
  @TempDir Path folder;
  private Path root;
  private String locale = "C";

  @BeforeEach
  void layOutACheckout() throws IOException {
    root = folder.resolve("check out");
    script(
        root.resolve("twinline"),
        Files.readString(Path.of(System.getProperty("twinline.root"), "twinline")));
    script(
        folder.resolve("bin/mvn"),
        "#!/bin/sh\ncat; echo noise; echo build >>../builds; [ ! -f ../broken ]");
    script(
        folder.resolve("bin/java"),
        "#!/bin/sh\nprintf '[%s]' \"$@\"; echo; locale charmap; cat; exit 7");
    script(root.resolve("a/src/main/A.java"), "");
    script(root.resolve("a/src/test/ATest.java"), "");
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../check out/twinline"));
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Process start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", folder.resolve("bin/link").toString()));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("LC_ALL", locale);
    builder.environment().remove("JAVA_HOME");
    builder.redirectInput(Files.writeString(folder.resolve("input"), "typed").toFile());
    return builder.start();
  }

  private static Invocation finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }

  private void edit(String file) throws IOException {
    Files.setLastModifiedTime(root.resolve(file), FileTime.from(Instant.now().plusSeconds(60)));
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  @Test
  void theJvmGetsTheArgumentsTheInputAndAUtf8Locale() throws Exception {
    Invocation result = finish(start("render", "a  *", ""));
    assertThat(result.status()).isEqualTo(7);
    assertThat(result.out()).doesNotContain("noise").endsWith("[render][a  *][]\nUTF-8\ntyped");
    assertThat(result.err()).isEqualTo("twinline: building...\n");
  }

  @ParameterizedTest
  @CsvSource({"POSIX, true", "xx_XX.UTF-8, true", "xx_XX, true", "xx_XX.ISO-8859-1, false"})
  void aLocaleIsReplacedUnlessItNamesAnotherEncoding(String name, boolean replaced)
      throws Exception {
    locale = name;
    assertThat(finish(start("repl")).out().endsWith("UTF-8\ntyped")).isEqualTo(replaced);
  }

  @ParameterizedTest
  @CsvSource({"17.0.9, false", "21, false", "25.0.1, true"})
  void nativeAccessIsAllowedWhereTheJdkWouldWarn(String version, boolean allowed) throws Exception {
    Files.writeString(folder.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    assertThat(finish(start("repl")).out().contains("[--enable-native-access=ALL-UNNAMED]"))
        .isEqualTo(allowed);
  }

  @Test
  void onlyANewerSourceCausesABuild() throws Exception {
    finish(start());
    edit("a/src/test/ATest.java");
    script(root.resolve("a/target/pom.xml"), "");
    assertThat(finish(start()).err()).isEmpty();
    edit("a/src/main/A.java");
    finish(start());
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void startsAtTheSameTimeShareOneBuild() throws Exception {
    for (Process process : List.of(start(), start(), start())) {
      assertThat(finish(process).status()).isEqualTo(7);
    }
    assertThat(builds()).isOne();
  }

  @Test
  void aFailedBuildShowsWhyAndIsTriedAgain() throws Exception {
    Path broken = Files.createFile(folder.resolve("broken"));
    Invocation result = finish(start());
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("noise").endsWith("twinline: the build failed\n");
    Files.delete(broken);
    assertThat(finish(start()).status()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({
    "repl, false",
    "repl --ui fx, true",
    "replay --backend=fx f, true",
    "run -- none, true",
    "run echo none, true",
    "host --class-path x -- Main --ui tty, true",
    "host --ui swing --class-path x -- Main --ui fx, false",
    "run --ui none -- fx, false"
  })
  void javaFxIsOnTheModulePathOnlyForAWindow(String line, boolean expected) throws Exception {
    assertThat(finish(start(line.split(" "))).out().contains("[--module-path]"))
        .isEqualTo(expected);
  }
}
