package org.twinline.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.readline.ReadRequest;
import org.twinline.testkit.Typist;

class ExpansionTest extends ShellFixture {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          sudo !! => sudo echo one two
          !1:0 !-1$ !t:2:t:r !?a.t?%:h => tar two a.tar /tmp
          ^one^1^ 3 => echo 1 two 3
          !!:gs/o/<&>/:q => 'ech<o> <o>ne tw<o>'
          a b !#:1 !* => a b b one two
          a != b '!!' \\!! "!" $! [!a] => a != b '!!' \\!! "!" $! [!a]
          """)
  void historyReferences(String line, String expected) throws ExpansionException {
    typist();
    assertThat(shell.expandHistory(line)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          x !zz => !zz: event not found
          !99999999999999999999 => !99999999999999999999: event not found
          !!:9 => :9: the event has no such word
          !!:s/q/r/ => :s/q/r/: the event does not contain q
          !!:& => :&: no earlier substitution to repeat
          !!:z => :z: unknown history modifier
          x "a => "a: not closed
          $((1/0)) => 1/0: division by zero
          $((LOOP)) => LOOP: a variable refers to itself
          ${NO:?} => NO: not set
          ${a b} => ${a b}: unknown form of substitution
          """)
  void aFailureIsNamedAndKeepsTheLine(String line, String message) {
    variables.put("LOOP", "LOOP");
    typist().typing(line + "<M-C-e>").shows("> " + line, message, "> " + line);
  }

  @Test
  void noLineMakesACommandThrow() {
    var random = new Random(1);
    List<String> pieces =
        List.of(
            "! ! ^ $ ${ $( $(( ) } { : s / g & ? * - 1 a # % ' \" ` \\ ; = [ ] ~ @ , 😀 <SPC> <C-b>"
                .split(" "));
    List<String> commands =
        List.of(
            "<M-^>", "<M-C-e>", "<C-x>m", "<C-x>a", "<TAB>", "<M-g>", "<M-{>", "<M-C-t>", "<M-C-d>",
            "<M-$>");
    Typist typist = typist().inputrc("set completion-query-items 0", "set page-completions off");
    shell.completeByDefault(
        CompletionSpec.builder()
            .filter("&")
            .options(SpecOption.BASH_DEFAULT, SpecOption.DEFAULT)
            .build());
    for (int i = 0; i < 4000; i++) {
      String keys =
          random
              .ints(1 + random.nextInt(7), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      typist.typing("<C-e><C-u>" + keys + commands.get(i % commands.size()));
    }
    typist.typing("<C-e><C-u>alive").leaves("alive‸");
  }

  @Test
  void anAcceptedLineIsExpandedOnlyIfAsked() {
    typist().typing("!!<RET>").accepted("!!");
    Typist typist = typist(Shell.builder().expandAcceptedLines());
    typist.typing("!! !zz<RET>").accepted().leaves("!! !zz‸");
    typist.typing("<C-w>a != b<RET>").accepted("echo one two a != b");
    assertThat(typist.editor().history().get(2)).isEqualTo("echo one two a != b");
    typist.typing("!1:p<RET>").leaves("!1:p‸");
  }

  @Test
  void aPasswordIsNeverExpanded() {
    typist(Shell.builder().expandAcceptedLines())
        .request(ReadRequest.prompt("> ").masked())
        .typing("a!!<RET>")
        .accepted("a!!");
  }

  @Test
  void aliasesExpandWhereACommandIsNamed() {
    ShellBuilder aliases =
        Shell.builder().aliases(Map.of("ll", "ls -l", "la", "ll -a", "s", "sudo ", "echo", "say"));
    typist(aliases)
        .typing("ll ll; la|s ll 'll'; \"ll\"<C-x>a")
        .leaves("ls -l ll; ll -a|sudo  ls -l 'll'; \"ll\"‸");
    typist(aliases).typing("!!<C-x>h").leaves("say one two‸");
  }

  @Test
  void magicSpaceKeepsItsPlace() {
    typist().typing("!$ xy<C-b><C-x>m").leaves("two x ‸y");
  }

  @Test
  void commandsRunOnlyTheApplicationsWay() {
    variables.put("V", "a  b");
    typist().typing("$V \"$V\" $((2+3)) $(date) `id`<M-C-e>").leaves("a b a  b 5 $(date) `id`‸");
    List<String> run = new ArrayList<>();
    ShellBuilder running =
        Shell.builder()
            .commandSubstitution(
                command -> {
                  run.add(command);
                  return "out\n";
                });
    typist(running)
        .typing("$(date) '$(no)' `id`<M-C-e>")
        .leaves("out $(no) out‸")
        .typing(" x \"$V`no`/<TAB>");
    assertThat(run).containsExactly("date", "id");
  }
}
