import org.jspecify.annotations.NullMarked;

/** The console as a Swing component, with no JavaFX. */
@NullMarked
module org.twinline.swing {
  requires static transitive org.jspecify;
  requires transitive java.desktop;
  requires transitive org.twinline.console;
  requires transitive org.twinline.css;

  exports org.twinline.swing;
}
