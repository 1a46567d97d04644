import org.jspecify.annotations.NullMarked;

/** Ready-made REPLs for an application to embed: Java, and any script engine. */
@NullMarked
module org.twinline.repl {
  requires static transitive org.jspecify;
  requires static java.desktop;
  requires transitive java.scripting;
  requires transitive org.twinline.readline;
  requires java.compiler;
  requires jdk.jshell;
  requires org.objectweb.asm;
  requires org.twinline.emulator;
  requires org.twinline.text;

  exports org.twinline.repl;
}
