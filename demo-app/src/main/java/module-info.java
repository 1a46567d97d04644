import org.jspecify.annotations.NullMarked;

/** The studio and the command line. It exports nothing. */
@NullMarked
module org.twinline.demo {
  requires static org.jspecify;
  requires com.google.gson;
  requires info.picocli;
  requires org.jline.nativ;
  requires org.twinline.emulator;
  requires org.twinline.fx;
  requires org.twinline.inspector;
  requires org.twinline.readline;
  requires org.twinline.repl;
  requires org.twinline.swing;
  requires org.twinline.shell;
  requires org.twinline.testkit;
  requires org.twinline.text;
  requires org.twinline.tty;

  opens org.twinline.demo to
      info.picocli;
  opens org.twinline.demo.host to
      info.picocli;
  opens org.twinline.demo.replay to
      info.picocli;
  opens org.twinline.demo.studio to
      info.picocli;
}
