package org.twinline.repl;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.Terminal;
import org.twinline.repl.internal.Language;
import org.twinline.repl.internal.ReplContext;
import org.twinline.repl.internal.ReplLauncher;
import org.twinline.repl.internal.script.ScriptLanguage;

/**
 * A REPL for any {@code javax.script} engine, on an application's own objects.
 *
 * <pre>{@code
 * ScriptEngine groovy = new ScriptEngineManager().getEngineByName("groovy");
 * ScriptRepl.on(view.terminal(), groovy).bind("document", document).start();
 * }</pre>
 *
 * <p><strong>This is no sandbox.</strong> Whoever types can do all that the engine lets a script
 * do.
 *
 * <p>Ctrl-C interrupts a script's thread. Engines have no common way to be stopped, so a script
 * that ignores this for a second is ended with {@code Thread.stop} up to Java 19, and on later
 * versions is left running while the prompt comes back.
 *
 * <p>Make the choices first, on one thread; then call {@link #start} or {@link #run}.
 */
public final class ScriptRepl {
  private final ReplLauncher launcher;
  private final ScriptEngine engine;
  private @Nullable Executor executor;
  private @Nullable Predicate<String> validator;

  private ScriptRepl(ReplLauncher launcher, ScriptEngine engine) {
    this.launcher = launcher;
    this.engine = engine;
  }

  /**
   * Returns a REPL with a reader of its own, which has the user's inputrc ({@code $if script}) and
   * an empty history. The terminal is closed when the REPL ends.
   */
  public static ScriptRepl on(Terminal terminal, ScriptEngine engine) {
    return new ScriptRepl(new ReplLauncher(terminal, "script"), found(engine));
  }

  /** Returns a REPL on a reader that the application has set up. The reader is left open. */
  public static ScriptRepl on(Readline readline, ScriptEngine engine) {
    return new ScriptRepl(new ReplLauncher(readline), found(engine));
  }

  private static ScriptEngine found(ScriptEngine engine) {
    return Objects.requireNonNull(engine, "The engine is null. Is its jar on the class path?");
  }

  /** Puts an object in the engine's own bindings. */
  public ScriptRepl bind(String name, @Nullable Object value) {
    engine.put(name, value);
    return this;
  }

  /**
   * Runs scripts, and the {@code toString} of their values, on an executor such as {@code
   * Platform::runLater}. By default the REPL has a thread for them.
   *
   * <p>A widget gets its keys on the UI thread. So from a widget, Ctrl-C reaches a script on that
   * thread only while the script prints or reads.
   */
  public ScriptRepl runOn(Executor executor) {
    this.executor = Objects.requireNonNull(executor, "executor");
    return this;
  }

  /**
   * Sets the test for whether Enter runs a text or continues it. By default a text continues while
   * one of its brackets is open and the engine cannot compile it.
   */
  public ScriptRepl validator(Predicate<String> isComplete) {
    validator = Objects.requireNonNull(isComplete, "isComplete");
    return this;
  }

  /**
   * Runs the REPL on a new daemon thread.
   *
   * @return a future that completes when the REPL has ended; cancelling it ends the REPL
   */
  public CompletableFuture<Void> start() {
    return launcher.start(this::language);
  }

  /** Runs the REPL on this thread, until {@code /exit}, the end of the input or an interrupt. */
  public void run() {
    launcher.run(this::language);
  }

  private Language language(ReplContext context) {
    return new ScriptLanguage(context, engine, executor, validator);
  }
}
