import org.jspecify.annotations.NullMarked;

/** A terminal on the emulator, and all widget logic that needs no toolkit. */
@NullMarked
module org.twinline.console {
  requires static transitive org.jspecify;
  requires transitive org.twinline.emulator;
  requires transitive org.twinline.readline;
  requires org.twinline.text;

  exports org.twinline.console;
  exports org.twinline.console.keys to
      org.twinline.fx,
      org.twinline.swing;
  exports org.twinline.console.paint to
      org.twinline.fx,
      org.twinline.swing;
  exports org.twinline.console.view to
      org.twinline.fx,
      org.twinline.swing;
}
