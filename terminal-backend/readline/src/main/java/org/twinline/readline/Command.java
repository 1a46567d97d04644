package org.twinline.readline;

/** What a key can be bound to. Give it a name with {@link Editor#define}. */
@FunctionalInterface
public interface Command {
  /**
   * Does the command's work. If it throws, the exception is reported and editing goes on.
   *
   * @param count the numeric argument, which is 1 unless the user gave one
   */
  void run(Editor editor, int count);
}
