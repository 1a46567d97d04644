import org.jspecify.annotations.NullMarked;

/** Bash's editing commands, expansions and programmable completion, for any line editor. */
@NullMarked
module org.twinline.shell {
  requires static transitive org.jspecify;
  requires transitive org.twinline.readline;

  exports org.twinline.shell;
}
