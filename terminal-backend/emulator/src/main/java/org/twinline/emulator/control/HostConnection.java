package org.twinline.emulator.control;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.EmulatorListener;
import org.twinline.emulator.Permission;
import org.twinline.emulator.TerminalType;

/** The terminal's line to the outside: its conformance level, permissions, replies and events. */
public final class HostConnection {
  private static final int VT420 = 4;

  private final TerminalType type;
  private final LongSupplier clock;
  private final ByteArrayOutputStream replies = new ByteArrayOutputStream();
  private List<Consumer<EmulatorListener>> events = new ArrayList<>();
  private Set<Permission> permissions;
  private boolean rang;
  private @Nullable Supplier<Runnable> unlockedWork;
  private int level;
  private boolean eightBit;

  public HostConnection(TerminalType type, Set<Permission> permissions, LongSupplier clock) {
    this.type = type;
    this.permissions = Set.copyOf(permissions);
    this.clock = clock;
    setLevel(VT420);
  }

  public void setPermissions(Set<Permission> permissions) {
    this.permissions = Set.copyOf(permissions);
  }

  /** Returns what the listener has not been told yet, in order. */
  public List<Consumer<EmulatorListener>> takeEvents() {
    flushReplies();
    rang = false;
    if (events.isEmpty()) {
      return List.of();
    }
    List<Consumer<EmulatorListener>> taken = events;
    events = new ArrayList<>();
    return taken;
  }

  /** Returns what {@link #runUnlocked} was last given, once. */
  public @Nullable Supplier<Runnable> takeUnlockedWork() {
    Supplier<Runnable> work = unlockedWork;
    unlockedWork = null;
    return work;
  }

  /**
   * Has slow work done without the emulator's lock, so that painting need not wait for it. What it
   * returns is run with the lock, before the writer's next byte. Only a {@code StringSink}'s end
   * may call this.
   */
  void runUnlocked(Supplier<Runnable> work) {
    unlockedWork = work;
  }

  boolean showsPictures() {
    return type == TerminalType.XTERM_256COLOR;
  }

  void refusePicture(IllegalArgumentException reason) {
    String message = String.valueOf(reason.getMessage());
    post(listener -> listener.pictureRefused(message));
  }

  TerminalType type() {
    return type;
  }

  long nanos() {
    return clock.getAsLong();
  }

  boolean allows(Permission permission) {
    return permissions.contains(permission);
  }

  /** Returns 1 for a VT100, up to 4 for a VT420. */
  int level() {
    return level;
  }

  void setLevel(int wanted) {
    level = Math.min(wanted, type == TerminalType.XTERM_256COLOR ? VT420 : 1);
    eightBit = false;
  }

  void reset() {
    setLevel(VT420);
  }

  boolean isEightBit() {
    return eightBit;
  }

  void setEightBit(boolean on) {
    eightBit = on && level > 1;
  }

  void bell() {
    if (!rang) {
      rang = true;
      post(EmulatorListener::bell);
    }
  }

  /** Queues an event for the listener, after the replies so far. */
  public void post(Consumer<EmulatorListener> event) {
    flushReplies();
    events.add(event);
  }

  void reply(String text) {
    replies.writeBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  void replyCsi(String body) {
    replyC1('[');
    reply(body);
  }

  void replyDcs(String body) {
    replyC1('P');
    reply(body);
    replyC1('\\');
  }

  void replyOsc(String body, boolean endWithBell) {
    replyC1(']');
    reply(body);
    if (endWithBell) {
      reply("\007");
    } else {
      replyC1('\\');
    }
  }

  private void replyC1(char letter) {
    if (eightBit) {
      replies.write(letter + 0x40);
    } else {
      reply("\033" + letter);
    }
  }

  private void flushReplies() {
    if (replies.size() > 0) {
      byte[] bytes = replies.toByteArray();
      replies.reset();
      events.add(listener -> listener.reply(bytes));
    }
  }
}
