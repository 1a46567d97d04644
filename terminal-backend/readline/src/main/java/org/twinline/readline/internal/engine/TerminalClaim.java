package org.twinline.readline.internal.engine;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.Terminal;

/**
 * One editor's right to a terminal's keys, for the length of a read. Two editors that read at once
 * would each get some of the keys.
 */
final class TerminalClaim {
  /**
   * Editors know nothing of each other, and a terminal may be anyone's class, so this is the one
   * place where they can meet. It keeps neither a terminal nor an editor alive.
   */
  private static final Map<Terminal, WeakReference<TerminalClaim>> HOLDERS = new WeakHashMap<>();

  private final Terminal terminal;
  private final BooleanSupplier lendsKeys;
  private @Nullable WeakReference<TerminalClaim> lender;
  private boolean held;

  /** Takes a test of whether the read is set aside for the caller, as by one of its commands. */
  TerminalClaim(Terminal terminal, BooleanSupplier lendsKeys) {
    this.terminal = terminal;
    this.lendsKeys = lendsKeys;
  }

  void take() {
    synchronized (HOLDERS) {
      WeakReference<TerminalClaim> before = HOLDERS.get(terminal);
      TerminalClaim holder = before == null ? null : before.get();
      if (holder != null && holder.held && !holder.lendsKeys.getAsBoolean()) {
        throw new IllegalStateException(
            "Another Readline is reading this terminal, and the two would split its keys."
                + " Use one Readline, or end the other read first.");
      }
      lender = holder != null && holder.held ? before : null;
      held = true;
      HOLDERS.put(terminal, new WeakReference<>(this));
    }
  }

  void release() {
    synchronized (HOLDERS) {
      WeakReference<TerminalClaim> holder = HOLDERS.get(terminal);
      if (holder != null && equals(holder.get())) {
        if (lender == null) {
          HOLDERS.remove(terminal);
        } else {
          HOLDERS.put(terminal, lender);
        }
      }
      held = false;
      lender = null;
    }
  }
}
