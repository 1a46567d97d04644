package org.twinline.console.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.paint.FakeTypeface;
import org.twinline.console.paint.Geometry;
import org.twinline.console.paint.Surface;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.terminal.TerminalSize;

/** How little the presenter asks of a toolkit. What it shows is in the widgets' contracts. */
class PresenterTest implements WidgetToolkit {
  private final Console console = new Console();
  private final Presenter presenter =
      new Presenter(console, this, new Scheme(List.of(), -1, 0, -1, 0, 0, 0, 0));
  private Surface surface;
  private int requests;
  private PopupContent popup;

  @BeforeEach
  void showSomeText() {
    presenter.start(false);
    layOut(20, 5);
    console.feed("one\r\ntwo\r\nthree");
    presenter.frame(true);
    surface.takeChanges();
    requests = 0;
  }

  private void layOut(int columns, int rows) {
    var grid = Geometry.of(FakeTypeface.CELL, 1, columns * 10, rows * 20, 0, 0, 0, 0);
    surface = new Surface(grid);
    presenter.layOut(surface, new FakeTypeface().glyphs(), grid);
  }

  @Test
  void anIdleConsoleWithoutTheFocusNeedsNoFrames() {
    assertThat(presenter.frame(true)).isEqualTo(Presenter.IDLE);
    assertThat(surface.takeChanges()).isNull();
    assertThat(requests).isZero();
  }

  @Test
  void anIdleConsoleWithTheFocusPaintsOnlyItsCursor() {
    presenter.setFocused(true);
    List<Surface.Area> drawn = new ArrayList<>();
    eventually(
        () -> {
          assertThat(presenter.frame(true)).isPositive();
          Optional.ofNullable(surface.takeChanges()).ifPresent(drawn::add);
          assertThat(drawn).hasSizeGreaterThan(1);
        });
    assertThat(drawn).containsOnly(new Surface.Area(50, 40, 10, 20));
  }

  @Test
  void aConsoleOutOfSightPaintsNothingAndKeepsItsState() {
    presenter.setFocused(true);
    console.feed("\033[5mmore\033]2;title\007");
    assertThat(presenter.frame(false)).isEqualTo(Presenter.IDLE);
    assertThat(surface.takeChanges()).isNull();
    assertThat(presenter.state().title()).isEqualTo("title");
  }

  @Test
  void onlyAChangedRowAndItsNeighbourArePainted() {
    console.feed("\0337\033[1;1HO\0338");
    presenter.frame(true);
    assertThat(surface.takeChanges()).isEqualTo(new Surface.Area(0, 0, 200, 40));
  }

  @Test
  void aPictureThatLacksGlyphsAsksForAnotherFrame() {
    layOut(80, 5);
    console.feed(new String(IntStream.range(0x4e00, 0x4e00 + 150).toArray(), 0, 150));
    assertThat(presenter.frame(true)).isPositive();
    assertThat(presenter.frame(true)).isEqualTo(Presenter.IDLE);
  }

  @Test
  void aLinkPatternThatOverflowsTheStackIsReportedAndDropped() {
    var failure = new CompletableFuture<Throwable>();
    console.setOnError(failure::complete);
    console.addLinkPattern(Pattern.compile("(a|b)*c"), match -> {});
    layOut(2000, 5);
    console.feed("ab".repeat(30_000));
    presenter.frame(true);
    assertThat(failure.join()).hasMessageContaining("(a|b)*c");
    assertThat(ConsoleDevice.of(console).links().rules()).isEmpty();
  }

  @Test
  void anyAmountOfOutputAsksForOneFrame() {
    for (int i = 0; i < 1000; i++) {
      console.feed("line\r\n");
    }
    assertThat(requests).isEqualTo(1);
  }

  @Test
  void aWindowThatLagsDoesNotUndoALaterRequest() {
    console.resize(new TerminalSize(30, 6));
    presenter.frame(true);
    console.resize(new TerminalSize(40, 7));
    layOut(30, 6);
    assertThat(console.size()).isEqualTo(new TerminalSize(40, 7));
    layOut(33, 6);
    assertThat(console.size()).isEqualTo(new TerminalSize(33, 6));
  }

  @Test
  void aLongMenuIsListedAroundItsSelection() {
    presenter.options().set(ViewOption.COMPLETION_POPUP, true);
    presenter.setFocused(true);
    List<String> words = IntStream.range(10_000, 60_000).mapToObj(i -> "w" + i).toList();
    try (var readline =
        Readline.builder(console.terminal())
            .withoutInputrc()
            .completer(Completer.words(words))
            .open()) {
      var lines = new ArrayList<ReadResult>();
      readline.start(ReadRequest.prompt("> "), lines::add);
      assertThat(selectedAfter(readline, "\t")).isEqualTo("w10000");
      assertThat(selectedAfter(readline, "\033[B".repeat(700))).isEqualTo("w10700");
      assertThat(selectedAfter(readline, "\033[A".repeat(701))).isEqualTo("w59999");
      assertThat(popup.rows()).hasSize(500);
      presenter.popup().clicked(popup.rows().get(0), 2);
      console.type("\r");
      readline.processInput();
      assertThat(lines).containsExactly(new ReadResult.Line("w59500 "));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x日本語", "שלום abc ", "http://a.example/b ", "हिंदी ", "👍🏽", "\033#6ab"})
  void rowsThatAreWiderThanTheViewArePaintedAndSelectedUntilTheyAreRewrapped(String part) {
    console.emulator().setScrollback(100_000);
    layOut(80, 5);
    console.feed((part.repeat(8) + "\r\n").repeat(15_000));
    layOut(11, 5);
    presenter.perform(ConsoleAction.SELECT_ALL);
    presenter.scrollTo(100);
    presenter.frame(true);
    assertThat(console.emulator().frame(console.emulator().firstLine() + 100).lines())
        .anyMatch(line -> line.length() > 11);
    assertThat(presenter.selectedText().lines().count()).isEqualTo(15_002);
    assertThat(presenter.cells().cellAt(105, 10)).isPresent();
    assertThat(surface.takeChanges()).isNotNull();
  }

  @Test
  void findMovesWithNoNewPassUntilTheLinesChange() {
    console.emulator().setScrollback(100_000);
    console.feed("\r\nhit".repeat(2500));
    presenter.frame(true);
    Finder finder = presenter.finder();
    finder.search("hit");
    assertThat(findStatus()).isEqualTo("2500 of 2500");
    finder.activate(FindControl.OLDER);
    assertThat(finder.status()).isEqualTo("2499 of 2500");
    for (int i = 0; i < 1200; i++) {
      finder.activate(FindControl.OLDER);
    }
    assertThat(findStatus()).isEqualTo("1299 of 2500");
    console.feed(" hit");
    presenter.frame(true);
    finder.activate(FindControl.NEWER);
    assertThat(findStatus()).isEqualTo("1300 of 2501");
  }

  private String findStatus() {
    finishWork();
    return presenter.finder().status();
  }

  private void finishWork() {
    eventually(() -> assertThat(presenter.frame(true)).isEqualTo(Presenter.IDLE));
  }

  @Test
  void aJumpToAFarPromptTakesSeveralFramesUnlessTheUserScrolls() {
    console.emulator().setScrollback(100_000);
    console.feed("\r\n\033]133;A\007$ make" + "\r\noutput".repeat(50_000));
    presenter.perform(ConsoleAction.PREVIOUS_PROMPT);
    assertThat(presenter.frame(true)).isPositive();
    presenter.scrollTo(700);
    finishWork();
    assertThat(presenter.state().scrolled()).isEqualTo(700);
    presenter.scrollTo(49_000);
    presenter.perform(ConsoleAction.PREVIOUS_PROMPT);
    finishWork();
    assertThat(presenter.state().scrolled()).isEqualTo(3);
  }

  private String selectedAfter(Readline readline, String keys) {
    console.type(keys);
    readline.processInput();
    presenter.frame(true);
    return popup.rows().get(popup.selectedRow()).label();
  }

  @Override
  public void requestFrame() {
    requests++;
  }

  @Override
  public void runLater(Runnable task) {
    task.run();
  }

  @Override
  public String clipboard() {
    return "";
  }

  @Override
  public void setClipboard(String text) {}

  @Override
  public String primarySelection() {
    return "";
  }

  @Override
  public void setPrimarySelection(String text) {}

  @Override
  public void openFindBar(String text) {}

  @Override
  public void showMenuAtCursor() {}

  @Override
  public void moveFocus(boolean backwards) {}

  @Override
  public void setClipboard(String text, String html) {}

  @Override
  public Optional<Path> askWhereToSave(String title, String suggestedName) {
    return Optional.empty();
  }

  @Override
  public void showError(String message) {}

  @Override
  public void showPopup(PopupContent content) {
    popup = content;
  }

  @Override
  public void stateChanged(ViewState before, ViewState now) {}
}
