package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.twinline.testkit.Typist;

/**
 * Searches for a string that is read first, and for the text before point, as in GNU Readline 8.3.
 */
class StringSearchTest {
  private static Typist typist(String... inputrc) {
    return new Typist().history("abc", "one two three", "xyz").inputrc(inputrc);
  }

  private static Typist vi() {
    return typist("set editing-mode vi").typing("hi<ESC>");
  }

  @Test
  void anEmptyStringWithNoneBeforeItMovesToTheEnd() {
    typist().typing("hi<C-a><M-p><RET>").leaves("hi‸").rings();
  }

  @Test
  void aRepeatedSearchGoesOnFromItsLastMatchAndNotFromTheLineOnShow() {
    typist().history("ee").typing("<M-p>e<RET><M-GT><M-p><RET>").leaves("one two thre‸e");
    vi().typing("/e<RET>kN").leaves("‸abc").rings();
  }

  @Test
  void searchingAgainInVainMovesToTheStart() {
    vi().typing("/q<RET>").leaves("h‸i").typing("n").leaves("‸hi").rings();
  }

  @Test
  void aSearchDoesNotSeeWhatIsOnlyInTheBuffer() {
    typist().typing("<M-p>q<RET><Up>q<M-p><RET>").leaves("xyzq‸").rings();
  }

  @Test
  void textKilledInThePromptCanBeYanked() {
    typist().typing("<M-p>a b<C-u><C-g><C-y>").leaves("a b‸");
    typist().typing("x y<C-w><M-p>a b<C-w><C-g><C-y>").leaves("x by‸");
  }

  @Test
  void onAnEntryThePromptIsMarkedAsModifiedOnceItHasText() {
    typist("set mark-modified-lines on")
        .typing("<Up><M-p>")
        .shows("> :")
        .typing("a")
        .shows("*> :a");
  }

  @Test
  void spaceCompletesACommandsName() {
    typist().typing("<M-x>abo<SPC>").shows("> !abort");
  }

  @Test
  void viSearchesForAPattern() {
    for (String pattern :
        new String[] {"t*e", "t?o", "^o*e", "[s-u]w", "[!a-z]t", "[[:blank:]]", "\\e"}) {
      vi().typing("/" + pattern + "<RET>").leaves("‸one two three");
    }
    for (String pattern : new String[] {"^t*", "c$", "[", "e\\", "\\*", "[]]"}) {
      vi().typing("/" + pattern + "<RET>").leaves("h‸i").rings();
    }
  }

  @Test
  void emacsModeDoesNot() {
    typist().typing("<M-p>t?o<RET>").leaves("‸").rings();
  }

  @Test
  void inViModeAnAnchorAloneMatchesEveryEntry() {
    vi().typing("/^<RET>").leaves("‸xyz").typing("n").leaves("‸one two three");
    typist().typing("<M-p>^<RET>").leaves("‸").rings();
  }

  @Test
  void aPrefixSearchPassesOverEqualEntriesButSettlesForOne() {
    new Typist().history("go", "git", "git").typing("g<PgUp><PgUp>").leaves("g‸o");
    var typist = new Typist().history("git", "git").typing("g<PgUp><PgUp>");
    assertThat(typist.editor().historyPosition()).isZero();
  }
}
