package org.twinline.console.cast;

/** Turns the times in an asciicast into times since the start of its playback. */
public final class CastClock {
  private final CastHeader header;
  private long recorded;
  private long played;

  public CastClock(CastHeader header) {
    this.header = header;
  }

  /** Takes the time of each event in turn, played or not, and returns when it is due. */
  public long nanosOfNext(double seconds) {
    long nanos = Math.max(0, CastHeader.nanos(seconds));
    long pause = header.version() == 2 ? Math.max(0, nanos - recorded) : nanos;
    recorded = Math.max(recorded, nanos);
    played += Math.min(Math.min(pause, header.idleLimitNanos()), Long.MAX_VALUE - played);
    return played;
  }
}
