import org.jspecify.annotations.NullMarked;

/** The line editor on a JLine terminal, which is also the way on Windows. */
@NullMarked
module org.twinline.jline {
  requires static transitive org.jspecify;
  requires transitive org.jline.terminal;
  requires transitive org.twinline.readline;
  requires org.twinline.text;

  exports org.twinline.jline;

  provides org.twinline.readline.terminal.Terminal with
      org.twinline.jline.internal.SystemConsole;
}
