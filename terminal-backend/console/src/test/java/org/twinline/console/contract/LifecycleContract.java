package org.twinline.console.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.io.PrintStream;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.twinline.emulator.Permission;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.TerminalSize;

/** How every widget lives in its toolkit. */
public abstract class LifecycleContract extends WidgetFixture {
  @Test
  void itFollowsItsBoundsAndSaysSo() {
    print("x".repeat(45));
    widget.resizeBy(11 * cellWidth - 1, -2 * cellHeight);
    eventually(
        () -> assertThat(widget.heard()).containsEntry("columns", 50).containsEntry("rows", 8));
    assertThat(console.terminal().size()).isEqualTo(new TerminalSize(50, 8));
    awaitTopRow("x".repeat(45));
    console.feed("\033]0;a title\007");
    eventually(() -> assertThat(widget.heard()).containsEntry("title", "a title"));
  }

  @Test
  void collapsingItLosesNothing() {
    print("kept");
    widget.resizeBy(-40 * cellWidth, -10 * cellHeight);
    print("!");
    widget.resizeBy(40 * cellWidth, 10 * cellHeight);
    eventually(() -> assertThat(console.size()).isEqualTo(new TerminalSize(40, 10)));
    awaitTopRow("kept!");
  }

  @Test
  void aScreenReaderGetsTheTextAndTheCaret() {
    print("one\n中😀> ");
    assertThat(widget.facts().text()).startsWith("one\n中😀> \n");
    assertThat(widget.facts().caret()).isEqualTo("one\n中😀> ".length());
  }

  @Test
  void outputReachesTheClipboardOnlyWithPermission() {
    widget.setClipboard("mine");
    print("\033]52;c;dGhlaXJz\007\033]52;c;?\007");
    assertThat(widget.clipboard()).isEqualTo("mine");
    assertThat(sent()).isEmpty();
    console
        .emulator()
        .setPermissions(Set.of(Permission.WRITE_CLIPBOARD, Permission.READ_CLIPBOARD));
    print("\033]52;c;?\007\033]52;c;dGhlaXJz\007");
    assertThat(widget.clipboard()).isEqualTo("theirs");
    assertThat(sent()).isEqualTo("\033]52;c;bWluZQ==\007");
  }

  @Test
  void aRemovedWidgetIsCollectedAndItsReaderEnds() {
    CompletableFuture<Void> loop =
        Readline.builder(console.terminal()).withoutInputrc().open().onLine("> ", line -> {});
    widget.focus(true);
    awaitTopRow("> ");
    var removed = new WeakReference<>(widget.remove());
    eventually(
        () -> {
          System.gc();
          assertThat(removed.get()).isNull();
        });
    eventually(() -> assertThat(loop).isCompleted());
  }

  @Test
  void ctrlCGetsThroughAFloodFromTwoThreads() throws Exception {
    var interrupted = new CountDownLatch(1);
    var printed = new AtomicInteger();
    console.setOnInterrupt(interrupted::countDown);
    var floods =
        List.of(console.streams().out(), console.streams().err()).stream()
            .map(stream -> new Thread(() -> flood(stream, printed, interrupted)))
            .toList();
    floods.forEach(Thread::start);
    eventually(() -> assertThat(printed).hasValueGreaterThan(20_000));
    eventually(() -> assertThat(widget.facts().text()).contains("flood"));
    widget.strike('C', "\003", CTRL);
    for (Thread thread : floods) {
      thread.join();
    }
    assertThat(console.emulator().screenLine() + console.emulator().cursorRow())
        .isEqualTo(printed.get());
  }

  private static void flood(PrintStream stream, AtomicInteger printed, CountDownLatch interrupted) {
    while (interrupted.getCount() > 0) {
      stream.println("flood " + printed.incrementAndGet());
    }
  }
}
