package org.twinline.jline.internal.reader;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jline.reader.CompletionMatcher;
import org.jline.reader.LineReader;
import org.twinline.jline.internal.compat.BuilderPatch;
import org.twinline.jline.internal.compat.JLineCalls;

/** Makes JLine's {@code LineReaderBuilder} build readers on our editor. */
public final class ReaderOverride {
  private static final Set<Object> INSTALLATIONS = ConcurrentHashMap.newKeySet();
  private static boolean patched;

  private ReaderOverride() {}

  /** Starts replacing readers, and returns what stops that. */
  public static synchronized Runnable install() {
    patched = patched || BuilderPatch.apply(LineReader.class, ReaderOverride.class);
    if (!patched) {
      throw new IllegalStateException(
          "Cannot change LineReaderBuilder: install before its first use, with JLine and"
              + " twinline-jline together on the class path");
    }
    var installation = new Object();
    INSTALLATIONS.add(installation);
    return () -> INSTALLATIONS.remove(installation);
  }

  /** The patched {@code LineReaderBuilder.build()} returns what this makes of its result. */
  public static LineReader built(LineReader reader, Object builder) {
    return INSTALLATIONS.isEmpty()
        ? reader
        : EngineLineReader.replacing(
            reader, (CompletionMatcher) JLineCalls.field(builder, "completionMatcher"));
  }
}
