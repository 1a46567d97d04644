package org.twinline.readline.internal.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Environment;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.TextEditor;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.history.History;
import org.twinline.readline.inputrc.Diagnostic;

/**
 * The choices that a {@code ReadlineBuilder} has made.
 *
 * @param offersHost whether the user may see this machine's files and users, and run its programs
 * @param lineBudget the bytes that a line may take; its undo list and the kill ring get as many
 * @param optionsOf opens a request, whose values are hidden from this package
 */
public record EngineOptions(
    String application,
    Environment environment,
    @Nullable Path inputrc,
    boolean readsInputrc,
    History history,
    @Nullable Completer completer,
    @Nullable TextEditor textEditor,
    boolean offersHost,
    long lineBudget,
    LongSupplier clock,
    Duration blinkTime,
    Consumer<Diagnostic> diagnostics,
    @Nullable Consumer<Throwable> errors,
    Function<ReadRequest, ReadOptions> optionsOf) {}
