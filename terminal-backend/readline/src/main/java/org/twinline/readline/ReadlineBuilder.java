package org.twinline.readline;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.history.History;
import org.twinline.readline.inputrc.Diagnostic;
import org.twinline.readline.internal.engine.Engine;
import org.twinline.readline.internal.engine.EngineOptions;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.Terminal;

/** The choices made before a {@link Readline} opens. Get one from {@link Readline#builder}. */
public final class ReadlineBuilder {
  /** A line, its undo list, the kill ring and the accepted text must fit with room to work in. */
  private static final int COPIES_OF_A_LINE = 6;

  private final Terminal terminal;
  private String application = "other";
  private @Nullable Environment environment;
  private @Nullable Path inputrc;
  private boolean readsInputrc = true;
  private boolean offersHost;
  private @Nullable TextEditor textEditor;
  private final List<Consumer<Settings>> variables = new ArrayList<>();
  private @Nullable History history;
  private @Nullable Completer completer;
  private LongSupplier clock = System::nanoTime;
  private Duration blinkTime = Duration.ofMillis(500);
  private Consumer<Diagnostic> diagnostics = diagnostic -> {};
  private @Nullable Consumer<Throwable> errors;

  ReadlineBuilder(Terminal terminal) {
    this.terminal = Objects.requireNonNull(terminal, "terminal");
  }

  /** Sets the name that {@code $if} tests in an inputrc. */
  public ReadlineBuilder application(String name) {
    application = name;
    return this;
  }

  /** Sets the variables and folders to use instead of this process's. */
  public ReadlineBuilder environment(Environment environment) {
    this.environment = environment;
    return this;
  }

  /**
   * Sets the init file, instead of {@code $INPUTRC}, {@code ~/.inputrc} or {@code /etc/inputrc}.
   */
  public ReadlineBuilder inputrc(Path file) {
    inputrc = file;
    readsInputrc = true;
    return this;
  }

  /** Reads no init file. */
  public ReadlineBuilder withoutInputrc() {
    readsInputrc = false;
    return this;
  }

  /** Sets the history, instead of an empty one in memory. The caller still closes it. */
  public ReadlineBuilder history(History history) {
    this.history = history;
    return this;
  }

  /**
   * Sets what Tab completes with, instead of {@link Completer#plainFiles}, or of {@link
   * Completer#none} on a {@linkplain Terminal#isRemote remote} terminal.
   */
  public ReadlineBuilder completer(Completer completer) {
    this.completer = completer;
    return this;
  }

  /**
   * Lets the user of a {@linkplain Terminal#isRemote remote} terminal do what a local one can:
   * complete this machine's file names, expand {@code ~user}, and run its {@code $EDITOR}.
   */
  public ReadlineBuilder offerHost() {
    offersHost = true;
    return this;
  }

  /**
   * Sets a variable, such as {@link Setting#DESKTOP_KEYS}, ahead of the inputrc. The user still has
   * the last word.
   */
  public <T> ReadlineBuilder set(Setting<T> setting, T value) {
    Objects.requireNonNull(value, "value");
    variables.add(settings -> settings.set(setting, value));
    return this;
  }

  /**
   * Sets what {@code edit-in-editor} opens, instead of {@code $VISUAL} or {@code $EDITOR}. A widget
   * needs one, because a program cannot inherit its terminal.
   */
  public ReadlineBuilder textEditor(TextEditor editor) {
    textEditor = editor;
    return this;
  }

  /** Sets the source of nanoseconds for timeouts, instead of {@link System#nanoTime}. */
  public ReadlineBuilder clock(LongSupplier nanos) {
    clock = nanos;
    return this;
  }

  /** Sets how long {@code blink-matching-paren} shows the match, instead of half a second. */
  public ReadlineBuilder blinkTime(Duration time) {
    blinkTime = time;
    return this;
  }

  /** Sets who learns of problems in the init file. Otherwise they pass in silence. */
  public ReadlineBuilder onDiagnostic(Consumer<Diagnostic> listener) {
    diagnostics = listener;
    return this;
  }

  /**
   * Sets who learns that a command, completer, hook or line handler threw. Otherwise one line about
   * it is printed above the prompt. Either way, editing goes on.
   */
  public ReadlineBuilder onError(Consumer<Throwable> listener) {
    errors = listener;
    return this;
  }

  /** Opens the reader. It writes nothing, and reads no init file, until the first read. */
  public Readline open() {
    var options =
        new EngineOptions(
            application,
            environment == null ? Environment.system() : environment,
            inputrc,
            readsInputrc,
            history == null ? new History() : history,
            completer,
            textEditor,
            offersHost || !terminal.isRemote(),
            Runtime.getRuntime().maxMemory() / COPIES_OF_A_LINE,
            clock,
            blinkTime,
            diagnostics,
            errors,
            request -> request.options);
    var readline = new Readline(terminal, Engine.assemble(terminal, options));
    for (Consumer<Settings> variable : variables) {
      variable.accept(readline.editor().settings());
    }
    return readline;
  }
}
