import org.jspecify.annotations.NullMarked;

/** The line editor, and the terminal interface that it runs on. */
@NullMarked
module org.twinline.readline {
  requires static transitive org.jspecify;
  requires org.twinline.text;

  exports org.twinline.readline;
  exports org.twinline.readline.completion;
  exports org.twinline.readline.history;
  exports org.twinline.readline.inputrc;
  exports org.twinline.readline.keymap;
  exports org.twinline.readline.settings;
  exports org.twinline.readline.terminal;
  exports org.twinline.readline.trace;
}
