package org.twinline.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.twinline.readline.completion.Completer;
import org.twinline.testkit.Typist;

class ShellTest extends ShellFixture {
  @Test
  void wordsEndAtUnquotedMetacharacters() {
    typist()
        .typing("a;\"b c\" d\\ e<M-2><M-C-b>")
        .leaves("a;‸\"b c\" d\\ e")
        .typing("<M-C-d><M-C-f><C-y>")
        .leaves("a; d\\ e\"b c\"‸");
    typist().typing("a 'b c'<M-C-t>").leaves("'b c' a‸");
  }

  @Test
  void aWordMotionRingsOnlyIfItPassesSeparatorsAndFindsNoWord() {
    typist().typing("ab <C-b><M-C-f>").leaves("ab ‸").rings();
    assertThat(typist().typing("ab<M-C-f><M-C-d><C-a><M-C-b>").output()).doesNotContain("\007");
  }

  @Test
  void aWordAtTheSecondCharacterStartsAtTheFirst() {
    typist().typing(";b<M-C-b>").leaves("‸;b");
  }

  @Test
  void anExpansionThatChangesNothingStillMovesToTheEndOfTheWord() {
    typist().typing("ab cd<C-a><M-^>").leaves("ab‸ cd");
  }

  @Test
  void withAnArgumentExpandingTheLineKeepsItsQuotes() {
    typist(Shell.builder().variables(Map.of("V", "a  b")))
        .typing("\"$V\" '$V' $V \\$V \\\" c\\ d<M-2><M-C-e>")
        .leaves("\"a  b\" 'a  b' a  b $V \\\" c\\ d‸");
  }

  @Test
  void aTildeBeforeABlankIsNotExpandedWithTheLine() {
    typist().typing("~ 'a'<M-C-e>").leaves("~ a‸");
  }

  @Test
  void onlyTabFinishesAFoldersVariableWithASlash() {
    ShellBuilder shell = Shell.builder().variables(Map.of("ZDIR", "."));
    typist(shell).typing("x $ZD<TAB>").leaves("x $ZDIR/‸");
    typist(shell).typing("x $ZD<M-$>").leaves("x $ZDIR ‸");
  }

  @Test
  void theSynonymStepsBackLikeYankLastArg() {
    typist().typing("<M-.><M-_>").leaves("/tmp/a.tar.gz‸");
  }

  @Test
  void theVersionIsTheApplications() {
    typist(Shell.builder().version("db 1.2")).typing("x<C-x><C-v>").shows("> x", "db 1.2", "> x");
  }

  @Test
  void theUsersKeysAndTheApplicationsCompleterStay() {
    Typist typist =
        new Typist()
            .inputrc("\"\\eg\": \"mine\"")
            .setUp(editor -> editor.setCompleter(Completer.words("mine!")));
    Shell.install(typist.readline());
    typist.typing("<M-g><TAB>").leaves("mine! ‸");
  }

  @Test
  void tabChoosesByContext() throws IOException {
    script("src/select-all", "");
    Files.writeString(folder.resolve("hosts"), "::1 alpha # also\n");
    variables.putAll(Map.of("PATH", "src", "HOSTFILE", "hosts", "FIGNORE", ".o"));
    Typist typist =
        typist(
            Shell.builder()
                .commands(List.of("show"))
                .aliases(Map.of("ll", "ls"))
                .variables(Map.of("CODE", "src")));
    typist
        .typing("sh<TAB>my<TAB>fo<TAB>$CO<TAB>M<TAB>me@a<TAB>| se<TAB>*.c<TAB>; l<TAB>")
        .leaves("show my\\ file foo.c $CODE/Main.java me@alpha | select-all foo.c ; ll ‸");
  }

  @Test
  void patternsAndBracesNameManyFiles() {
    typist().typing("*.[co]<C-x>*fo<M-{>s*/M<M-g>").leaves("foo.c foo.o foo.{c,o} src/Main.java ‸");
    typist().typing("x foo.?<TAB>").leaves("x foo.?‸");
    typist().typing("x '*'<C-x>*").rings();
  }

  @Test
  void theHistoryCompletesWords() {
    typist().typing("o<M-TAB>t<C-x>d").leaves("one two‸").typing("<C-x>d").leaves("one tar‸");
  }
}
