package org.twinline.repl.internal.java;

import java.util.List;
import java.util.Optional;
import jdk.jshell.JShell;
import jdk.jshell.SnippetEvent;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Picture;
import org.twinline.repl.internal.Supervisor;

/** Where the snippets of one JShell run. */
interface SnippetJvm extends Supervisor.Stopper {
  /** Starts a JShell that runs its snippets here. */
  JShell launch(JShell.Builder builder);

  /** Evaluates one snippet in that JShell. */
  List<SnippetEvent> evaluate(String source);

  /** Gives a declared variable an object of the application's as its value. */
  void assign(VarSnippet variable, @Nullable Object value) throws ReflectiveOperationException;

  /**
   * Returns the image that a variable holds, if it holds one. {@code text} is its value as text.
   */
  Optional<Picture> picture(VarSnippet variable, String text);
}
