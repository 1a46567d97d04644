package org.twinline.inspector.trace;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.trace.EditorState;

/**
 * What the views of a log show.
 *
 * @param steps all the keys in the log
 * @param step the selected one, or else the last; null if there are none
 * @param state the editor after that step or, if none is selected, as it is now
 * @param past whether a step is selected
 */
public record TraceSnapshot(
    List<Step> steps, @Nullable Step step, EditorState state, boolean past) {
  static final EditorState BLANK =
      new EditorState(
          "", 0, 0, false, "emacs", false, OptionalInt.empty(), List.of(), -1, List.of());

  static TraceSnapshot live(List<Step> steps, EditorState now) {
    return new TraceSnapshot(
        List.copyOf(steps), steps.isEmpty() ? null : steps.get(steps.size() - 1), now, false);
  }

  /** Returns what the step did to the line on show. */
  public TextChange change() {
    return step == null || !step.event().state().line().equals(state.line())
        ? TextChange.NONE
        : TextChange.between(step.before(), step.event().state());
  }
}
