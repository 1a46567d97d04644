import org.jspecify.annotations.NullMarked;

/** A console application that jlink turns into a runtime of its own. */
@NullMarked
module org.twinline.examples.image {
  requires static org.jspecify;
  requires org.twinline.swing;
}
