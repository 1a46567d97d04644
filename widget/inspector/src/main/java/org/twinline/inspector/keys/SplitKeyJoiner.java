package org.twinline.inspector.keys;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.trace.TraceEvent;

/**
 * Joins the events of one key that the editor took in pieces. As GNU Readline does, the editor
 * gives up on an unbound key such as Shift+Left in the middle of its bytes, and reads the rest as
 * typed.
 */
public final class SplitKeyJoiner {
  private static final Pattern UNFINISHED = Pattern.compile("\033{1,2}\\[[0-9;]{1,16}");

  private @Nullable TraceEvent start;

  /** Returns the next event, as a prefix until its key is whole, and then with all of its bytes. */
  public TraceEvent join(TraceEvent event) {
    TraceEvent first = start;
    if (event.kind() == TraceEvent.Kind.OUTPUT) {
      return event;
    }
    start = null;
    if (event.keys().length() == 0 || (first == null && event.kind() != TraceEvent.Kind.UNBOUND)) {
      return event;
    }
    String bytes = (first == null ? "" : text(first)) + text(event);
    boolean unfinished = UNFINISHED.matcher(bytes).matches();
    var joined =
        new TraceEvent(
            unfinished ? TraceEvent.Kind.PREFIX : TraceEvent.Kind.UNBOUND,
            KeySequence.of(bytes.getBytes(StandardCharsets.ISO_8859_1)),
            (first == null ? event : first).keymapPath(),
            "",
            "",
            Optional.empty(),
            OptionalInt.empty(),
            event.state(),
            (first == null ? "" : first.output()) + event.output(),
            event.size());
    start = unfinished ? joined : null;
    return first == null && !unfinished ? event : joined;
  }

  private static String text(TraceEvent event) {
    return new String(event.keys().toBytes(), StandardCharsets.ISO_8859_1);
  }
}
