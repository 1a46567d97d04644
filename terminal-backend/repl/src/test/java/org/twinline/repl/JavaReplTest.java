package org.twinline.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.EventQueue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.testkit.FakeTerminal;

/** Each test is a whole sitting, because each starts a compiler. */
class JavaReplTest {
  private static final String LOOP = "{ System.out.println(\"%s\".toUpperCase()); %s }\r";

  @TempDir Path folder;

  private RunningRepl repl(boolean secondJvm) {
    return RunningRepl.java(folder, java -> secondJvm ? java.inSecondJvm() : java);
  }

  @ParameterizedTest(name = "second JVM: {0}")
  @ValueSource(booleans = {false, true})
  void evaluatesExplainsReadsAndStops(boolean secondJvm) throws IOException {
    try (var repl = repl(secondJvm)) {
      repl.enter("int half(int n) {\rreturn 8 / n;\r}", "Defined half(int)");
      repl.enter("half(0)", "ArithmeticException: / by zero\n  at half (#1:2)\n  at #2:1\n");
      repl.enter("var a = \"日本\"; a.length()", "String a = \"日本\"\nint $2 = 2");
      repl.enter("a = \"日\" + nope", "  a = \"日\" + nope\n             ^^^^");
      repl.enter("void early() { late(); }", "which still needs method late()");
      repl.enter("early()", "early() cannot run without method late()");
      repl.enter("System.out.print(\"é\\033[2J\")", "\né^[[2J\njava>");

      repl.type(
          "System.out.print(\"AGE? \".toLowerCase()); 1 + new Scanner(System.in).nextInt()\r");
      repl.shows("age?").type("1\0014\r").shows("age? 41\n").shows(" = 42");
      repl.enter("var in = new BufferedReader(new InputStreamReader(System.in)); 0", " = 0");
      startReading(repl, "in.readLine()");
      repl.type("ü\r").shows(" = \"ü\"");
      startReading(repl, "in.readLine()");
      repl.type("\004").shows(" = null");
      startReading(repl, "System.in.read()");
      repl.pressCtrlC().shows("Stopped.").enter("a", "日本");
      startReading(repl, "in.readLine()");
      repl.type("again\r").shows(" = \"again\"");

      for (String endless :
          List.of(
              "while (true) {}", "Thread.sleep(1000000);", "for (;;) System.out.print(\"\");")) {
        repl.type(LOOP.formatted("began", endless)).shows("BEGAN").pressCtrlC().shows("Stopped.");
        repl.enter("half(2)", " = 4");
      }
      repl.enter("var image = new java.awt.image.BufferedImage(3, 2, 1)", "an image of 3 x 2");
      repl.terminal.takeOutput();
      repl.enter("image.setRGB(2, 1, 0xff0000); image", "an image of 3 x 2");
      String sent = new String(repl.terminal.takeOutput(), UTF_8);
      byte[] png =
          Base64.getDecoder().decode(sent.replaceFirst("(?s).*]1337;[^:]*:([\\w+/=]*).*", "$1"));
      assertThat(ImageIO.read(new ByteArrayInputStream(png)).getRGB(2, 1)).isEqualTo(0xffff0000);
      repl.type("/exit\r");
      assertThat(repl.finished).succeedsWithin(RunningRepl.PATIENCE);
    }
  }

  /** Enters code, and waits until it reads. The mark shows that the entry's own read is over. */
  private static void startReading(RunningRepl repl, String code) {
    repl.enter("0", " = 0").type("System.out.print(\"?\"); " + code + "\r");
    repl.await("a read", () -> repl.screen().endsWith("\n?") && repl.terminal.isRaw());
  }

  @ParameterizedTest(name = "second JVM: {0}")
  @ValueSource(booleans = {false, true})
  void variablesKeepTheirValuesWhenWhatTheyUsedChanges(boolean secondJvm) {
    try (var repl = repl(secondJvm)) {
      repl.enter("String f() { return \"old\"; } String s = f(); int n = 1; int n = 2", "n = 2");
      repl.enter("record Box(String s) {\rint size() { return s.length(); }\r}", "Defined Box");
      repl.enter("Box box = new Box(s); var empty = new Box(null)", "Box[s=null]");
      repl.enter("import java.text.*; import java.net.*; box.s() + s + n", "\"oldold2\"");
      repl.enter("empty.size()", "at Box.size (#5:2)");
      repl.enter("String f() { return \"new\"; } s + f() + box.size()", "\"oldnew3\"");
      repl.enter(
          "record Box(String s) { int n() { return 1; } }",
          "The type of box changed, so it lost its value");
      repl.enter("box.n()", "\"Box.n()\" because \"box\" is null");
    }
  }

  @Test
  void aSecondJvmReadsOnlyTheLinesThatItAsksFor() {
    try (var repl = repl(true)) {
      repl.type("var in = new Scanner(System.in); for (int i = 0; i < 40; i++) {");
      repl.type(" System.out.print(i + \"?\"); in.nextLine(); } 7\r");
      for (int i = 0; i < 40; i++) {
        String question = "\n" + i + "?";
        repl.await(question, () -> repl.screen().endsWith(question) && repl.terminal.isRaw());
        repl.type("yes\r");
      }
      repl.shows(" = 7");
    }
  }

  @Test
  void aSecondJvmIsReplacedWhenItEnds() {
    try (var repl = repl(true)) {
      repl.enter("int kept = 7; System.exit(3)", "Starting afresh.");
      repl.enter("kept", "cannot find symbol");
      // Closing the terminal ends this one.
      repl.type(LOOP.formatted("last", "while (true) {}")).shows("LAST");
    }
  }

  @Test
  void listsEditsDropsSavesAndOpensSnippets() throws IOException {
    try (var repl = repl(false)) {
      repl.enter("import java.text.*; int n = 2; n + 1 // sum", " = 3");
      repl.enter("-n", " = -2");
      repl.enter("int times(int m) { return n * m; }", "Defined times(int)");
      repl.enter("/list 2 4-9", "   2  int n = 2;\n   4  -n\n   5  int times(int m)");
      repl.type("/edit n\r").shows("java> int n = 2;").type("\1775\177\1775\r").shows("int n = 5");
      repl.enter("/me", "int times(int)").enter("/vars", "int n = 5");
      repl.enter("/drop $1 4", "Dropped $1\nDropped $2").enter("n * 2 // double", " = 10");
      repl.enter("/save work.jsh", "Saved 4 snippets").enter("/save work.jsh", "Saved 4");
      repl.enter("/reset", "afresh").enter("/open work.jsh", "Opened");
      repl.enter("times(3) + new DecimalFormat().format(1)", " = \"151\"");

      Files.writeString(folder.resolve("notes"), "mine");
      repl.enter("/save notes", "notes exists. To replace it: /save -f notes");
      assertThat(folder.resolve("notes")).hasContent("mine");
      repl.enter("/save -f notes", "Saved").enter("/save no/where", "no such file or folder");
      repl.enter("/drop", "Use it like this: /drop SNIPPETS").enter("/drop x", "no snippet x");
      repl.enter("/nope", "There is no command /nope").enter("/e", "Try /edit /exit");

      Files.writeString(
          folder.resolve("bad"), "var s = \"a\"\r\n  .repeat(2);\r\n\r\nnope();\r\ns = null;");
      repl.enter("/open bad", "bad:4: the rest of the file was not run").enter("s", "\"aa\"");
      Files.writeString(folder.resolve("loop"), "/open loop");
      repl.enter("/open loop", "opens itself").enter("/open .", "not an ordinary file");
    }
  }

  @ParameterizedTest(name = "second JVM: {0}")
  @ValueSource(booleans = {false, true})
  void theClassPathGrowsAndOutlivesAReset(boolean secondJvm) throws IOException {
    Path classes = compile("Tool", "public static int answer() { return 42; }");
    Files.writeString(folder.resolve("broken.jar"), "no zip");
    try (var repl = repl(secondJvm)) {
      repl.enter("/classpath *", "Cannot add").enter("/classpath lost", "no such file");
      repl.enter("/classpath " + classes.getFileName(), classes.toString());
      repl.enter("/reset", "afresh").enter("plugin.Tool.answer()", " = 42");
    }
  }

  private Path compile(String name, String body) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve(name + ".java"),
            "package plugin; public class " + name + "{" + body + "}");
    Path classes = folder.resolve("classes");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-d", classes.toString(), source.toString()))
        .isZero();
    return classes;
  }

  @Test
  void snippetsChangeTheApplicationsObjects() throws Exception {
    var text = new StringBuilder("a");
    Runnable library = () -> System.out.println("from the application");
    PrintStream before = System.out;
    URL classes = compile("Counter", "public int count = 7;").toUri().toURL();
    try (var plugins = new URLClassLoader(new URL[] {classes})) {
      Object counter = plugins.loadClass("plugin.Counter").getConstructor().newInstance();
      try (var repl =
          RunningRepl.java(
              folder,
              java ->
                  java.bind("text", text)
                      .bind("library", library)
                      .bind("counter", counter)
                      .bind("hidden", List.of(1, 2))
                      .bind("words", "List<String>", List.of("one"))
                      .bind("misfit", "int", "text")
                      .bind("lost", "Nowhere", text)
                      .startup("text.append('s');"))) {
        repl.shows("Cannot bind misfit as int: it is java.lang.String");
        repl.shows("Cannot bind lost as Nowhere: snippets have no such type");
        repl.enter("text.append(hidden.get(1)).append(words.get(0).length())", " = as23");
        repl.enter("++counter.count", " = 8").enter("library.run()", "\nfrom the application\n");
        repl.enter("/reset", "afresh").enter("text", "as23s");
        repl.enter(
            "new Object() { public String toString() { throw new Error(\"mine\"); } }",
            "java.lang.Error: mine");
        repl.enter("new Thread(() -> System.out.println(\"later\".toUpperCase())).start()", "")
            .shows("LATER");
      }
    }
    assertThat(text).hasToString("as23s");
    assertThat(System.out).isSameAs(before);
  }

  @Test
  void codeThatIgnoresCtrlCIsGivenUpOnlyWhenAsked() {
    var gate = new Semaphore(0);
    try (var repl = RunningRepl.java(folder, java -> java.bind("gate", gate))) {
      repl.enter("int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }", "Defined");
      repl.type(LOOP.formatted("deep", "fib(90);")).shows("DEEP").pressCtrlC().shows("Stopped.");
      repl.enter("fib(10)", " = 55").type("gate.acquireUninterruptibly()\r");
      repl.await("the wait", gate::hasQueuedThreads);
      repl.pressCtrlC().shows("It has not stopped yet").pressCtrlC().shows("Stopped.");
      repl.enter("fib(11)", " = 89");
    } finally {
      gate.release();
    }
  }

  @Test
  void aReadByAnotherThreadEndsWithItsEntry() {
    var gate = new Semaphore(0);
    try (var repl = RunningRepl.java(folder, java -> java.bind("gate", gate))) {
      startReading(
          repl,
          "{ new Thread(() -> new Scanner(System.in).hasNext()).start(); gate.acquire(); } 7");
      gate.release();
      repl.shows(" = 7");
    }
  }

  @Test
  void onSwingsThreadALoopLetsEventsThroughAndStops() {
    try (var repl = RunningRepl.java(folder, java -> java.runOn(EventQueue::invokeLater))) {
      repl.enter("java.awt.EventQueue.isDispatchThread()", " = true");
      // As in a widget, the keys come as events of the thread that is busy.
      repl.type(LOOP.formatted("began", "while (true) {}")).shows("BEGAN");
      EventQueue.invokeLater(repl::pressCtrlC);
      repl.shows("Stopped.").enter("Thread.interrupted()", " = false");
      startReading(repl, "new Scanner(System.in).nextInt() * 2");
      EventQueue.invokeLater(() -> repl.terminal.send("21\r"));
      repl.shows(" = 42");
    }
  }

  @Test
  void anExecutorThatRefusesIsReportedAndCancellingEndsTheRepl() {
    var refusing = new AtomicBoolean();
    Executor executor =
        task -> {
          if (refusing.get()) {
            throw new RejectedExecutionException("shut down");
          }
          task.run();
        };
    try (var repl = RunningRepl.java(folder, java -> java.runOn(executor))) {
      refusing.set(true);
      repl.enter("1", "RejectedExecutionException: shut down");
      refusing.set(false);
      repl.enter("2", " = 2").finished.cancel(true);
      repl.await("the end of the read", () -> !repl.terminal.isRaw());
    }
  }

  @Test
  void choicesThatCannotWorkAreRefusedAtOnce() {
    JavaRepl java = JavaRepl.on(new FakeTerminal(80, 24));
    assertThatThrownBy(() -> java.bind("my name", 1)).hasMessageContaining("\"my name\"");
    assertThatThrownBy(() -> java.bind("class", 1)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(java.bind("n", 1).inSecondJvm()::start).hasMessageContaining("second JVM");
  }
}
