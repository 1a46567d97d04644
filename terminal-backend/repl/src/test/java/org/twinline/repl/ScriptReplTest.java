package org.twinline.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.readline.terminal.Terminal;

class ScriptReplTest {
  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("nashorn");
  @TempDir Path folder;

  private RunningRepl repl(UnaryOperator<ScriptRepl> choices) {
    return new RunningRepl(
        folder, readline -> choices.apply(ScriptRepl.on(readline, engine)).start());
  }

  @Test
  void scriptsWorkOnBoundObjects() throws IOException {
    var text = new StringBuilder("ab");
    Writer before = engine.getContext().getWriter();
    try (var repl = repl(script -> script.bind("text", text))) {
      repl.enter(
              "function add(s) {\rreturn text.append(s)\r}", " 2>   return text.append(s)\n 3> }")
          .enter("add('c')", "\nabc\n");
      repl.type("tex\t")
          .shows("js> text")
          .type(".rever\t")
          .shows("text.reverse()")
          .type("\r")
          .shows("cba");
      repl.enter("print('é\\033[2J')", "\né^[[2J\n").enter("nope", "\"nope\" is not defined");
      repl.enter("/[(]/.test('(')", "\ntrue\n").enter("text.toString().toCharArray()", "[c, b, a]");
      Files.writeString(folder.resolve("more.js"), "var n = 6 * 7");
      repl.enter("/open more.js", "Opened").enter("/vars", "n = 42");
    }
    assertThat(text).hasToString("cba");
    assertThat(engine.getContext().getWriter()).isSameAs(before);
  }

  @Test
  void ctrlCEndsALoopAndKeepsTheVariables() {
    try (var repl = repl(script -> script)) {
      for (String endless : List.of("while (true) {}", "java.lang.Thread.sleep(1e6)")) {
        repl.enter("var kept = 'a'; kept", "\na\n");
        repl.type("print('began'.toUpperCase()); " + endless + "\r").shows("BEGAN");
        repl.pressCtrlC().shows("Stopped.").enter("kept + 1", "\na1\n");
      }
    }
  }

  @Test
  void theApplicationsInterruptHandlerIsBackAfterAnEntry() {
    Runnable handler = () -> {};
    var terminal = new CompletableFuture<Terminal>();
    try (var repl =
        new RunningRepl(
            folder,
            readline -> {
              readline.terminal().setInterruptHandler(handler);
              terminal.complete(readline.terminal());
              return ScriptRepl.on(readline, engine).start();
            })) {
      repl.enter("6 * 7", "\n42\n").type("typed").shows("js> typed");
      assertThat(terminal.join().interruptHandler()).isSameAs(handler);
    }
  }

  @Test
  void theApplicationChoosesTheThreadAndWhereAnEntryEnds() {
    Executor executor = task -> new Thread(task, "chosen").start();
    try (var repl = repl(script -> script.runOn(executor).validator(text -> text.endsWith(";")))) {
      repl.enter("java.lang.Thread.currentThread()\r.name;", "\nchosen\n");
    }
  }
}
