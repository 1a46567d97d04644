package org.twinline.readline.internal.inputrc;

import java.util.ArrayList;
import java.util.List;

/** The {@code $if} blocks that are open. A block ends, at the latest, with its file. */
final class ConditionalBlocks {
  private record Block(LineScanner opening, boolean active, boolean forBash, boolean afterElse) {}

  private final List<Block> blocks = new ArrayList<>();

  /** How many of the blocks belong to the files that include the present one. */
  private int inherited;

  /** Returns whether lines apply here. */
  boolean isActive() {
    return blocks.isEmpty() || innermost().active();
  }

  /** Returns whether this place is under {@code $if Bash}. */
  boolean isForBash() {
    return !blocks.isEmpty() && innermost().forBash();
  }

  void open(LineScanner line, Condition condition) {
    boolean active = isActive() && condition != Condition.FALSE;
    blocks.add(new Block(line, active, isForBash() || condition == Condition.IS_BASH, false));
  }

  void otherwise(LineScanner line) {
    if (blocks.size() == inherited) {
      line.report(line.all(), "$else without $if");
      return;
    }
    Block block = blocks.remove(blocks.size() - 1);
    if (block.afterElse() && isActive()) {
      line.report(
          line.all(), "a second $else for the $if on line " + block.opening().origin().line());
    } else if (line.hasMore() && isActive()) {
      line.report(line.rest(), "text after $else is ignored; put a further $if on its own line");
    }
    blocks.add(new Block(block.opening(), isActive() && !block.active(), isForBash(), true));
  }

  void close(LineScanner line) {
    if (blocks.size() == inherited) {
      line.report(line.all(), "$endif without $if");
    } else {
      blocks.remove(blocks.size() - 1);
    }
  }

  /** Starts a file, and returns what {@link #leaveFile} needs. */
  int enterFile() {
    int outer = inherited;
    inherited = blocks.size();
    return outer;
  }

  void leaveFile(int outer) {
    List<Block> unclosed = blocks.subList(inherited, blocks.size());
    for (Block block : unclosed) {
      block.opening().add(0, block.opening().all().end(), "$if without $endif");
    }
    unclosed.clear();
    inherited = outer;
  }

  private Block innermost() {
    return blocks.get(blocks.size() - 1);
  }
}
