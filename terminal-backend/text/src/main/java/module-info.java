import org.jspecify.annotations.NullMarked;

/** Cell widths, grapheme clusters and incremental UTF-8. */
@NullMarked
module org.twinline.text {
  requires static transitive org.jspecify;

  exports org.twinline.text;
}
