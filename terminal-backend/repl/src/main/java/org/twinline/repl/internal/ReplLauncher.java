package org.twinline.repl.internal;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.twinline.readline.Readline;
import org.twinline.readline.ReadlineBuilder;
import org.twinline.readline.terminal.Terminal;
import org.twinline.repl.internal.run.Daemons;

/** Runs a REPL on a thread, with the application's reader or with one of its own. */
public final class ReplLauncher {
  private final Supplier<Readline> reader;
  private final boolean ownsReader;

  public ReplLauncher(Terminal terminal, String application) {
    ReadlineBuilder builder = Readline.builder(Objects.requireNonNull(terminal, "terminal"));
    reader = builder.application(application)::open;
    ownsReader = true;
  }

  public ReplLauncher(Readline readline) {
    Objects.requireNonNull(readline, "readline");
    reader = () -> readline;
    ownsReader = false;
  }

  public CompletableFuture<Void> start(Function<ReplContext, Language> language) {
    var ended = new CompletableFuture<Void>();
    Thread thread =
        Daemons.start(
            "twinline-repl",
            () -> {
              try {
                run(language);
                ended.complete(null);
              } catch (RuntimeException | Error failure) {
                ended.completeExceptionally(failure);
                // Nobody may be looking at the future.
                throw failure;
              }
            });
    ended.exceptionally(
        failure -> {
          thread.interrupt();
          return null;
        });
    return ended;
  }

  public void run(Function<ReplContext, Language> languageFactory) {
    Readline readline = reader.get();
    try {
      ReplContext context = ReplContext.on(readline);
      try (Language language = languageFactory.apply(context)) {
        new ReplLoop(context, language).run();
      }
    } finally {
      if (ownsReader) {
        readline.close();
      }
    }
  }
}
