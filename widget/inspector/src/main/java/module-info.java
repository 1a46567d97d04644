import org.jspecify.annotations.NullMarked;

/** JavaFX controls that show line editing at work, an inputrc editor, and lessons. */
@NullMarked
module org.twinline.inspector {
  requires static transitive org.jspecify;
  requires transitive org.twinline.fx;
  requires org.fxmisc.flowless;
  requires org.fxmisc.richtext;
  requires org.fxmisc.undo;
  requires org.twinline.text;
  requires reactfx;

  exports org.twinline.inspector;
}
