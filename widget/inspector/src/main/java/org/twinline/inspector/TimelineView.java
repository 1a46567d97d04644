package org.twinline.inspector;

import org.twinline.inspector.cards.KeyStrip;

/** The keys of a {@link TraceLog} in a row. Selecting one takes the log's views back to it. */
public final class TimelineView extends ThemedPanel {
  /** Creates a view of a log. */
  public TimelineView(TraceLog log) {
    super("timeline-view");
    setContent(new KeyStrip(log.selection, log::clear));
  }
}
