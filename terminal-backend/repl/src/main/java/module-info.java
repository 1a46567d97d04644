import org.jspecify.annotations.NullMarked;

/** Ready-made REPLs for an application to embed. */
@NullMarked
module org.twinline.repl {
  requires static transitive org.jspecify;
}
