package org.twinline.repl.internal.java;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The application's choices for a Java REPL.
 *
 * @param loader the loader of the application's classes
 * @param executor where snippets run, or null for a thread of the REPL's
 */
public record JavaOptions(
    List<BoundObject> bound,
    List<Path> classPath,
    List<String> startup,
    ClassLoader loader,
    @Nullable Executor executor,
    boolean secondJvm) {}
