import org.jspecify.annotations.NullMarked;

/** An xterm-compatible terminal emulator with no toolkit. */
@NullMarked
module org.twinline.emulator {
  requires static transitive org.jspecify;
  requires static transitive java.desktop;
  requires org.twinline.text;

  exports org.twinline.emulator;
}
