package org.twinline.readline.internal.engine;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.ReadResult;

/** The innermost read in progress, if any. Only {@link ReadStack} changes which one that is. */
final class CurrentRead {
  private @Nullable Read read;

  @Nullable Read get() {
    return read;
  }

  void set(@Nullable Read read) {
    this.read = read;
  }

  boolean exists() {
    return read != null;
  }

  /** Returns whether a read is in progress that is neither nested nor masked. */
  boolean isOrdinary() {
    return read != null && read.outer == null && !read.options.isMasked();
  }

  /** Returns whether a read is in progress and has not been told to end. */
  boolean wantsKeys() {
    return read != null && read.ending == null;
  }

  /** Returns the read's validator. A secret is shown to none. */
  @Nullable Predicate<String> validator() {
    return read == null || read.options.isMasked() ? null : read.options.validator;
  }

  /** Has the read end once the running code returns. */
  void end(Function<String, ReadResult> ending) {
    if (read != null) {
      read.ending = ending;
    }
  }
}
