import org.jspecify.annotations.NullMarked;

/** Twinline's editor and console for programs that are written on JLine. */
@NullMarked
module org.twinline.jline {
  requires static transitive org.jspecify;
  requires transitive org.jline.reader;
  requires transitive org.jline.terminal;
  requires transitive org.twinline.console;
  requires transitive org.twinline.readline;
  requires org.twinline.text;

  exports org.twinline.jline;

  provides org.twinline.readline.terminal.Terminal with
      org.twinline.jline.internal.adapter.SystemConsole;
}
