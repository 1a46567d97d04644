package org.twinline.console.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.console.ConsoleAction;
import org.twinline.console.LinkOpener;
import org.twinline.console.Mark;
import org.twinline.console.Marks;
import org.twinline.console.Registration;
import org.twinline.console.StackTraces;
import org.twinline.emulator.MouseInput;

/** What every widget does with marks, ready-made links and the transcript. */
public abstract class MarksContract extends WidgetFixture {
  private final List<String> heard = new CopyOnWriteArrayList<>();

  private Marks marks() {
    return (Marks) widget.invoke("marks");
  }

  private void awaitIcon(int row, String color) {
    eventually(
        () -> assertThat(cells(widget.pixels(), row, 0, 2)).contains(widget.themeColor(color)));
  }

  @Test
  void aMarkStaysWithItsTextThroughScrollingAndReflow() {
    print("x".repeat(50) + "\n");
    Mark mark = marks().addAtCursor(Mark.Kind.ERROR, "<html>here");
    mark.setOnClick(() -> heard.add("clicked"));
    print("marked\n");
    eventually(() -> assertThat(widget.facts().columns()).isEqualTo(38));
    awaitIcon(2, "RED");
    widget.resizeBy(20 * cellWidth, 0);
    awaitIcon(1, "RED");
    assertThat(cells(widget.pixels(), 2, 0, 2)).containsOnly(widget.themeColor("BACKGROUND"));
    assertThat(widget.clickMark(0)).isEqualTo("<html>here");
    assertThat(heard).containsExactly("clicked");

    printLines(0, 100);
    assertThat(console.emulator().line(mark.line().orElseThrow()).orElseThrow().text())
        .isEqualTo("marked");
    widget.clickMark(0);
    eventually(() -> assertThat(widget.facts().text()).contains("marked"));
    widget.perform(ConsoleAction.CLEAR_SCROLLBACK);
    assertThat(mark.line()).isEmpty();
    assertThat(marks().all()).isEmpty();
  }

  @Test
  void promptsAndFailuresAreMarkedOnRequest() {
    Registration prompts = marks().markPrompts();
    marks().markFailures();
    print("\033]133;A\007$ true\n\033]133;C\007\033]133;D;0\007");
    print("\033]133;A\007$ false\n\033]133;C\007output\n\033]133;D;1\007");
    prompts.close();
    print("\033]133;A\007run\n\033]133;D;3\007");
    assertThat(
            marks().all().stream()
                .map(mark -> mark.line().orElseThrow() + " " + mark.kind() + " " + mark.tooltip()))
        .containsExactly(
            "0 PROMPT ", "1 PROMPT ", "1 ERROR Exit status 1", "4 ERROR Exit status 3");
    awaitIcon(0, "BRIGHT_BLACK");
    awaitIcon(1, "RED");
    print("\033[?1049h\033[?25l");
    assertThat(cells(widget.pixels(), 1, 0, 2)).containsOnly(widget.themeColor("BACKGROUND"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'  at a.b.Main$1.<init>(Main.java:12)' | 26 | a/b/Main.java:12",
        "'  at app//Main.main(Main.java:3)'     | 22 | Main.java:3",
        "' at m@1.0/a.AppKt.run(App.kt:7)'      | 24 | a/App.kt:7",
        "'C:\\my src\\A.java:4: error: x'        | 2  | C:\\my src\\A.java:4",
        "'  File \"/a b/x.py\", line 9, in f'     | 9  | /a b/x.py:9",
        "'  File \"<stdin>\", line 1'             | 9  | ''",
        "'  at a.B.c(B.java:99999999999)'       | 12 | ''"
      })
  void stackTracesAreClickable(String line, int column, String expected) {
    StackTraces.linkJava(console, place -> heard.add(place.path() + ":" + place.line()));
    StackTraces.linkPython(console, place -> heard.add(place.path() + ":" + place.line()));
    print(line);
    click(0, column, MouseInput.Button.LEFT, 1);
    assertThat(String.join(",", heard)).isEqualTo(expected);
  }

  @Test
  void aLinkThatTheOpenerRefusesStaysPlainText() {
    console.setOnLink(LinkOpener.using(uri -> heard.add(uri.toString())));
    print("file:///etc/passwd\nhttp://example.org");
    assertThat(cell(0, 1)).doesNotContain(widget.themeColor("LINK"));
    click(0, 1, MouseInput.Button.LEFT, 1);
    click(1, 1, MouseInput.Button.LEFT, 1);
    assertThat(heard).containsExactly("http://example.org");
  }

  @Test
  void copyingKeepsTabsAndCanKeepColours() {
    print("a\tb \033[38;2;1;2;3m<c>\033[m d");
    drag(0, 0, 0, 13, NONE);
    widget.perform(ConsoleAction.COPY);
    assertThat(widget.clipboard()).isEqualTo("a\tb <c>");
    widget.perform(ConsoleAction.COPY_AS_HTML);
    eventually(
        () ->
            assertThat(widget.clipboardHtml())
                .endsWith("a\tb <span style=\"color:#010203\">&lt;c&gt;</span></pre>"));
  }
}
