package org.twinline.readline.trace;

import java.util.List;
import java.util.OptionalInt;

/**
 * A snapshot of an editor. Positions are {@code char} indexes.
 *
 * @param line the text
 * @param point the cursor's position
 * @param mark the mark's position
 * @param regionActive whether the region is highlighted
 * @param keymap the name of the keymap for the next key, which tells the mode
 * @param overwriting whether typing replaces text
 * @param pendingArgument the numeric argument that awaits its command
 * @param killRing the killed texts, oldest first
 * @param yankIndex the one that {@code yank} would insert, or -1 if there is none
 * @param undoList the steps that can be undone, oldest first, each with its changes in order
 */
public record EditorState(
    String line,
    int point,
    int mark,
    boolean regionActive,
    String keymap,
    boolean overwriting,
    OptionalInt pendingArgument,
    List<String> killRing,
    int yankIndex,
    List<List<Change>> undoList) {
  /** Copies the lists. */
  public EditorState {
    killRing = List.copyOf(killRing);
    undoList = List.copyOf(undoList);
  }

  /** An edit at a position, of which one of the two texts is empty. */
  public record Change(int position, String removed, String inserted) {}
}
