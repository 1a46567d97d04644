import org.jspecify.annotations.NullMarked;

/** The console as a JavaFX control. */
@NullMarked
module org.twinline.fx {
  requires static transitive org.jspecify;
  requires transitive javafx.controls;
  requires transitive org.twinline.console;
  requires transitive org.twinline.css;

  exports org.twinline.fx;
}
