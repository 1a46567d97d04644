package org.twinline.emulator.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The targets of OSC 8 links. Cells hold their numbers, and the oldest are forgotten. */
public final class Links {
  /** A longer URI is no link. */
  public static final int MAX_URI = 4096;

  /** How many different URIs are remembered. */
  public static final int MAX_LINKS = 50_000;

  /** How many characters they may have between them. */
  public static final int MAX_TOTAL = 4 << 20;

  /** The number of no link. */
  public static final long NONE = 0;

  private final Map<String, Long> numbers = new HashMap<>();
  private final Map<Long, String> uris = new HashMap<>();
  private long oldest = 1;
  private int total;

  /** Returns the number for a URI. */
  public long add(String uri) {
    if (uri.isEmpty() || uri.length() > MAX_URI) {
      return NONE;
    }
    Long known = numbers.get(uri);
    if (known != null) {
      return known;
    }
    long number = oldest + uris.size();
    numbers.put(uri, number);
    uris.put(number, uri);
    total += uri.length();
    while (uris.size() > MAX_LINKS || total > MAX_TOTAL) {
      String forgotten = Objects.requireNonNull(uris.remove(oldest++));
      numbers.remove(forgotten);
      total -= forgotten.length();
    }
    return number;
  }

  @Nullable String uri(long number) {
    return number == NONE ? null : uris.get(number);
  }
}
