import org.jspecify.annotations.NullMarked;

/** Types keys at an editor and checks the line and the screen, with any test framework. */
@NullMarked
module org.twinline.testkit {
  requires static transitive org.jspecify;
  requires transitive org.twinline.emulator;
  requires transitive org.twinline.readline;

  exports org.twinline.testkit;
}
