import org.jspecify.annotations.NullMarked;

/** The line editor behind JediTerm's TtyConnector. */
@NullMarked
module org.twinline.jediterm {
  requires static transitive org.jspecify;
  requires transitive org.twinline.readline;
  requires org.twinline.text;

  exports org.twinline.jediterm;
}
