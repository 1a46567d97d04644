package org.twinline.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.shell.CompletionSpec.builder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinline.readline.ReadResult;
import org.twinline.testkit.Typist;

class CompletionSpecTest extends ShellFixture {
  private Typist completing(CompletionSpec.Builder spec) {
    Typist typist = typist();
    shell.complete("c", spec.build());
    return typist;
  }

  @Test
  void theStepsRunInTheGuidesOrder() throws IOException {
    completing(
            builder()
                .suffix(">")
                .prefix("<")
                .filter("*.o")
                .command(script("tool", "echo program"))
                .function(context -> context.completion().add("function"))
                .wordList("list")
                .words("word")
                .glob("foo.*")
                .actions(Action.DIRECTORY)
                .options(SpecOption.NO_SORT, SpecOption.NO_QUOTE, SpecOption.PLUS_DIRS))
        .typing("c <M-*>")
        .leaves("c <src> <foo.c> <word> <list> <function> <program> src ‸");
  }

  @Test
  void aWordListIsExpanded() {
    variables.put("V", "x y");
    completing(
            builder()
                .wordList("a{1..3..2} b{,{c,d}} 'e f' $V \"$V\" {09..10} $((6*7))")
                .options(SpecOption.NO_SORT))
        .typing("c <M-*>")
        .leaves("c a1 a3 b bc bd e f x y x y 09 10 42 ‸");
    completing(builder().wordList("{1..99999999}"))
        .typing("c <TAB>")
        .shows("> c", "1..99999999: more than 1000000 words", "> c");
  }

  @Test
  void theFilterMayBeNegatedAndNameTheWord() {
    completing(builder().actions(Action.FILE).filter("!*.c"))
        .typing("c f<TAB>")
        .leaves("c foo.c ‸");
    completing(builder().words("a", "a1", "a&").filter("&")).typing("c a<M-*>").leaves("c a& a1 ‸");
    completing(builder().words("a1", "a&").filter("*\\&")).typing("c a<TAB>").leaves("c a1 ‸");
  }

  @Test
  void aSpecHasNoFallbackUnlessAsked() {
    variables.put("VAR", "x");
    completing(builder().words("x")).typing("c my<TAB>").leaves("c my‸");
    completing(builder().options(SpecOption.DEFAULT))
        .typing("c my<TAB>$V<TAB>")
        .leaves("c my\\ file $V‸");
    completing(builder().options(SpecOption.BASH_DEFAULT))
        .typing("c $V<TAB>my<TAB>")
        .leaves("c $VAR my‸");
    completing(builder().words("x").options(SpecOption.DIRNAMES))
        .typing("c <TAB>s<TAB>")
        .leaves("c x src/‸");
  }

  @Test
  void onlyFileNamesAreQuoted() {
    completing(builder().words("a b", "src")).typing("c a<TAB>s<TAB>").leaves("c a b src ‸");
    completing(builder().words("a b", "src").options(SpecOption.FILENAMES))
        .typing("c a<TAB>s<TAB>")
        .leaves("c a\\ b src/‸");
  }

  @Test
  void aFunctionSeesItsCommandsWords() {
    List<Object> seen = new ArrayList<>();
    completing(
            builder()
                .function(
                    c ->
                        seen.addAll(
                            List.of(
                                c.command(),
                                c.words(),
                                c.wordIndex(),
                                c.previousWord(),
                                c.completion().word()))))
        .typing("x; A=1 /bin/c \"b c\" --k=v\\ w z; y<M-5><C-b><TAB>");
    assertThat(seen)
        .containsExactly(
            "/bin/c", List.of("/bin/c", "\"b c\"", "--k", "=", "v\\ w", "z"), 4, "=", "v w");
  }

  @Test
  void aFunctionChangesOptionsForOneCompletion() {
    completing(
            builder()
                .words("--to=", "plain")
                .function(
                    context -> {
                      context.setOption(
                          SpecOption.NO_SPACE, context.completion().word().startsWith("-"));
                      if (context.previousWord().equals("=")) {
                        context.generate(builder().actions(Action.FILE).filter("*.o").build());
                      }
                    }))
        .typing("c -<TAB>f<TAB>p<TAB>")
        .leaves("c --to=foo.c plain ‸");
  }

  @Test
  void specsAreFoundByPathNameLoaderAndDefault() {
    List<String> asked = new ArrayList<>();
    Typist typist = completing(builder().words("name"));
    shell
        .complete("/opt/c", builder().words("path").build())
        .completeByDefault(builder().words("default").build())
        .completeEmptyLine(builder().words("/opt/c").build())
        .loadSpecsWith(
            command -> {
              asked.add(command);
              return Optional.of(builder().words("loaded").build())
                  .filter(spec -> command.equals("l"));
            });
    typist
        .typing("<TAB><TAB>; ./c <TAB>; ../l <TAB><TAB>; z <TAB>")
        .leaves("/opt/c path ; ./c name ; ../l loaded loaded ; z default ‸");
    assertThat(asked).containsExactly("l", "z");
    shell.complete("l", shell.specs().get("l").toBuilder().suffix("!").build()).complete("c", null);
    typist.typing("<C-u>l <TAB>; c <TAB>").leaves("l loaded! ; c default ‸");
  }

  @Test
  void actionsOfferTheApplicationsNames() {
    Typist typist =
        typist(
            Shell.builder()
                .commands(List.of("cd", "cp"))
                .names(Action.DISABLED, List.of("cp"))
                .names(Action.JOB, List.of("cat")));
    shell
        .complete("c", builder().actions(Action.ENABLED, Action.JOB).build())
        .complete("k", builder().actions(Action.SIGNAL, Action.BINDING).build());
    typist.typing("c <M-*>; k SIGTE<TAB>magic<TAB>").leaves("c cat cd ; k SIGTERM magic-space ‸");
  }

  @Test
  void aProgramGetsTheUsersTextAsText() throws IOException {
    String tool =
        script(
            "tool",
            "printf '%s|' \"$@\" \"$COMP_LINE\" $COMP_POINT $COMP_KEY $COMP_TYPE > seen; echo done");
    completing(builder().command(tool, "-x"))
        .typing("c $(touch\\ bad) é<TAB>")
        .leaves("c $(touch\\ bad) done ‸");
    assertThat(folder.resolve("seen"))
        .hasContent("-x|c|é|$(touch\\ bad)|c $(touch\\ bad) é|17|9|9|");
    assertThat(folder.resolve("bad")).doesNotExist();
  }

  @Test
  void aMissingProgramIsNamed() {
    variables.put("PATH", "src");
    completing(builder().command("absent").options(SpecOption.DEFAULT))
        .typing("c my<TAB>")
        .shows("> c my", "absent is not in PATH", "> c my");
  }

  @Test
  @Timeout(30)
  void aProgramThatHangsTimesOut() throws IOException {
    Typist typist =
        completing(
            builder().command(script("tool", "exec /bin/sleep 600")).timeout(Duration.ofMillis(1)));
    assertThat(typist.typing("c x<TAB>").leaves("c x‸").output())
        .contains("gave no answer in 1 ms");
  }

  @Test
  @Timeout(30)
  void theInterruptKeyKillsAProgramAndItsChildren() throws Exception {
    Path pipe = folder.resolve("pid");
    String tool = script("tool", "/bin/sleep 600 & echo $! > pid; wait");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Typist typist = completing(builder().command(tool));
    var user =
        new FutureTask<>(
            () -> {
              ProcessHandle sleeper =
                  ProcessHandle.of(Long.parseLong(Files.readString(pipe).strip())).orElseThrow();
              typist.terminal().send("\3");
              return sleeper;
            });
    new Thread(user).start();
    typist.typing("c x<TAB>");
    assertThat(typist.results()).containsExactly(new ReadResult.Interrupted("c x"));
    ProcessHandle sleeper = user.get();
    // A killed process that nobody reaps stays listed, but has no program any more.
    while (sleeper.info().command().isPresent()) {
      assertThat(Thread.interrupted()).as("the program's child still runs").isFalse();
      Thread.onSpinWait();
    }
  }
}
