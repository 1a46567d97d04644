package org.twinline.console.view;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Mark;
import org.twinline.console.Marks;
import org.twinline.console.Registration;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.LineAnchor;
import org.twinline.emulator.PromptMark;

/** The marks of one widget. Any thread may use it, and reading takes no lock. */
final class MarkList implements Marks {
  private final Emulator emulator;
  private final Runnable changed;
  private final Queue<Entry> entries = new ConcurrentLinkedQueue<>();
  private final AtomicInteger wantPrompts = new AtomicInteger();
  private final AtomicInteger wantFailures = new AtomicInteger();
  private volatile boolean inUse;
  private @Nullable LineAnchor lastPrompt;
  private boolean commandStarted;

  MarkList(Emulator emulator, Runnable changed) {
    this.emulator = emulator;
    this.changed = changed;
  }

  boolean isInUse() {
    return inUse;
  }

  @Override
  public Mark add(long line, Mark.Kind kind, String tooltip) {
    return add(emulator.anchor(line), kind, tooltip);
  }

  @Override
  public Mark addAtCursor(Mark.Kind kind, String tooltip) {
    return add(emulator.anchorAtCursor(), kind, tooltip);
  }

  private Mark add(LineAnchor anchor, Mark.Kind kind, String tooltip) {
    var entry =
        new Entry(
            anchor,
            Objects.requireNonNull(kind, "kind"),
            Objects.requireNonNull(tooltip, "tooltip"));
    entries.add(entry);
    use();
    return entry;
  }

  private void use() {
    inUse = true;
    changed.run();
  }

  @Override
  public Registration markPrompts() {
    return want(wantPrompts);
  }

  @Override
  public Registration markFailures() {
    return want(wantFailures);
  }

  private Registration want(AtomicInteger count) {
    count.incrementAndGet();
    use();
    var closed = new AtomicBoolean();
    return () -> count.addAndGet(closed.getAndSet(true) ? 0 : -1);
  }

  /**
   * Takes an OSC 133 mark. A shell's failed command is marked at its prompt, and a run at its end.
   */
  synchronized void promptMarked(PromptMark mark, long line) {
    switch (mark.kind()) {
      case PROMPT_START -> promptStarted(line);
      case INPUT_START -> {}
      case OUTPUT_START -> commandStarted = true;
      case COMMAND_END -> {
        int status = mark.exitStatus().orElse(0);
        if (status != 0 && wantFailures.get() > 0) {
          long at = commandStarted && lastPrompt != null ? lastPrompt.line().orElse(line) : line;
          add(at, Mark.Kind.ERROR, "Exit status " + status);
        }
        commandStarted = false;
      }
    }
  }

  private void promptStarted(long line) {
    commandStarted = false;
    if (!inUse || (lastPrompt != null && lastPrompt.line().equals(OptionalLong.of(line)))) {
      return;
    }
    if (lastPrompt != null) {
      lastPrompt.close();
    }
    lastPrompt = emulator.anchor(line);
    if (wantPrompts.get() > 0) {
      add(line, Mark.Kind.PROMPT, "");
    }
  }

  @Override
  public List<Mark> all() {
    return List.copyOf(live());
  }

  Collection<Entry> live() {
    entries.removeIf(entry -> entry.line().isEmpty());
    return entries;
  }

  @Override
  public void clear() {
    entries.forEach(Entry::close);
  }

  final class Entry implements Mark {
    private final LineAnchor anchor;
    private final Kind kind;
    private final String tooltip;
    private volatile @Nullable Runnable onClick;

    private Entry(LineAnchor anchor, Kind kind, String tooltip) {
      this.anchor = anchor;
      this.kind = kind;
      this.tooltip = tooltip;
    }

    @Override
    public Kind kind() {
      return kind;
    }

    @Override
    public String tooltip() {
      return tooltip;
    }

    @Override
    public OptionalLong line() {
      return anchor.line();
    }

    @Override
    public void setOnClick(@Nullable Runnable handler) {
      onClick = handler;
      changed.run();
    }

    @Nullable Runnable onClick() {
      return onClick;
    }

    @Override
    public void close() {
      anchor.close();
      changed.run();
    }
  }
}
