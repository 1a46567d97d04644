import org.jspecify.annotations.NullMarked;

/** The process's real terminal, and child processes on a pty. */
@NullMarked
module org.twinline.tty {
  requires static transitive org.jspecify;
  requires transitive org.twinline.readline;
  requires com.sun.jna;
  requires jdk.unsupported;
  requires org.jline.nativ;
  requires org.twinline.text;

  exports org.twinline.tty;
}
