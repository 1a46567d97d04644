package org.twinline.repl.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import javax.script.Compilable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Picture;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.completion.Completer;
import org.twinline.repl.internal.Images;
import org.twinline.repl.internal.Language;
import org.twinline.repl.internal.OpenBrackets;
import org.twinline.repl.internal.ReplContext;
import org.twinline.repl.internal.ReplException;
import org.twinline.repl.internal.SlashCommands;
import org.twinline.repl.internal.Supervisor;
import org.twinline.repl.internal.run.CodeRunner;
import org.twinline.repl.internal.run.StandardStreams;

/** The language of a script engine, whose streams are the REPL's until this is closed. */
public final class ScriptLanguage implements Language, Supervisor.Stopper {
  private final ReplContext context;
  private final ScriptEngine engine;
  private final CodeRunner runner;
  private final Predicate<String> validator;
  private final Runnable restoreStreams;

  public ScriptLanguage(
      ReplContext context,
      ScriptEngine engine,
      @Nullable Executor executor,
      @Nullable Predicate<String> validator) {
    this.context = context;
    this.engine = engine;
    this.validator = validator != null ? validator : this::looksComplete;
    runner = new CodeRunner(executor, context::streams);
    restoreStreams = redirect(engine.getContext(), runner.streams());
    SlashCommands commands = context.commands();
    commands.allowCodeWithSlash();
    commands.add("/vars", "Shows the variables and their values", this::variables);
    commands.add("/open", "FILE", "Runs a script", Completer.plainFiles(), this::open);
  }

  private static Runnable redirect(ScriptContext scripts, StandardStreams streams) {
    Reader in = scripts.getReader();
    Writer out = scripts.getWriter();
    Writer err = scripts.getErrorWriter();
    scripts.setReader(new InputStreamReader(streams.in(), UTF_8));
    scripts.setWriter(unbuffered(streams.out()));
    scripts.setErrorWriter(unbuffered(streams.err()));
    return () -> {
      scripts.setReader(in);
      scripts.setWriter(out);
      scripts.setErrorWriter(err);
    };
  }

  private static Writer unbuffered(PrintStream stream) {
    return new Writer() {
      @Override
      public void write(char[] text, int offset, int length) {
        stream.print(new String(text, offset, length));
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }

  @Override
  public String name() {
    return engine.getFactory().getExtensions().stream().findFirst().orElse("script");
  }

  @Override
  public String title() {
    return engine.getFactory().getEngineName() + " " + engine.getFactory().getEngineVersion();
  }

  @Override
  public ReadRequest customize(ReadRequest request) {
    return request;
  }

  @Override
  public boolean isComplete(String text) {
    try {
      return validator.test(text);
    } catch (RuntimeException | AssertionError | StackOverflowError failure) {
      context.output().error("The validator failed: " + failure);
      return true;
    }
  }

  /** A bracket may only look open, as in a regular expression; a compiler can tell. */
  private boolean looksComplete(String text) {
    if (OpenBrackets.scan(text).open().isEmpty()) {
      return true;
    }
    try {
      return engine instanceof Compilable compiler && compiler.compile(text) != null;
    } catch (ScriptException unfinished) {
      return false;
    }
  }

  @Override
  public Completer completer() {
    return new ScriptCompleter(engine.getContext());
  }

  @Override
  public void evaluate(String text) {
    record Result(String text, Optional<Picture> picture) {}
    run(() ->
            Optional.ofNullable(engine.eval(text))
                .map(it -> new Result(describe(it), Images.of(it))))
        .flatMap(result -> result)
        .ifPresent(result -> context.output().value("", result.text(), result.picture()));
  }

  private void open(String name) {
    Path file = context.file(name);
    String text = ReplContext.read(file);
    run(() -> Optional.ofNullable(engine.eval(text)))
        .ifPresent(value -> context.output().note("Opened " + file));
  }

  private void variables() {
    run(() -> {
          Map<String, String> values = new TreeMap<>();
          engine
              .getBindings(ScriptContext.ENGINE_SCOPE)
              .forEach((name, value) -> values.put(name, describe(value)));
          return values;
        })
        .ifPresent(values -> values.forEach(context.output()::value));
  }

  private static String describe(@Nullable Object value) {
    // This spells out an array of any type, inside brackets of its own.
    String listed = Arrays.deepToString(new Object[] {value});
    return listed.substring(1, listed.length() - 1);
  }

  private <T> Optional<T> run(Callable<T> code) {
    return context
        .supervisor()
        .run(
            () -> {
              try {
                return runner.call(null, code);
              } catch (ExecutionException failure) {
                Throwable cause = Objects.requireNonNull(failure.getCause());
                throw new ReplException(
                    (cause instanceof ScriptException || cause instanceof ReplException)
                            && cause.getMessage() != null
                        ? cause.getMessage()
                        : cause.toString());
              }
            },
            this);
  }

  @Override
  public void stop() {
    runner.stop();
  }

  @Override
  public void force() {
    if (!runner.force()) {
      context.output().interrupted(CodeRunner.STILL_RUNNING);
    }
  }

  /** Most engines ignore an interrupt, so force is the usual way to end a loop. */
  @Override
  public Optional<String> warning() {
    return Optional.empty();
  }

  @Override
  public void close() {
    runner.close();
    restoreStreams.run();
  }
}
