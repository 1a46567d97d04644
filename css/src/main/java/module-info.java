import org.jspecify.annotations.NullMarked;

/** Console themes as CSS files, and a reader for toolkits without CSS. */
@NullMarked
module org.twinline.css {
  requires static transitive org.jspecify;

  exports org.twinline.css;
}
