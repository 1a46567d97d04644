package org.twinline.repl.internal.java;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import jdk.jshell.JShell;
import jdk.jshell.SnippetEvent;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Picture;
import org.twinline.repl.internal.ReplContext;
import org.twinline.repl.internal.ReplException;
import org.twinline.repl.internal.run.StandardStreams;

/** Runs snippets in a JVM that JShell starts for them. */
final class SecondJvm implements SnippetJvm {
  /** A tty sends Ctrl-C to every process of the job, and the second JVM must outlive it. */
  private static final String IGNORE_INTERRUPTS =
      "sun.misc.Signal.handle(new sun.misc.Signal(\"INT\"), sun.misc.SignalHandler.SIG_IGN);";

  private static final String SAVE_IMAGE =
      "{ javax.imageio.ImageIO.write((java.awt.image.BufferedImage) %s, \"png\","
          + " new java.io.File(java.net.URI.create(\"%s\"))); }";

  private final StandardStreams streams;
  private volatile @Nullable JShell shell;

  SecondJvm(ReplContext context) {
    streams = context.streams(() -> {});
  }

  @Override
  public JShell launch(JShell.Builder builder) {
    var input = new RemoteInput(streams.in());
    JShell launched =
        builder
            .in(input)
            .out(input.listeningTo(streams.out()))
            .err(streams.err())
            .remoteVMOptions("-Dfile.encoding=UTF-8", "-XX:+UseSerialGC")
            .build();
    launched.eval("{" + IGNORE_INTERRUPTS + RemoteInput.DECODER + "}");
    shell = launched;
    return launched;
  }

  @Override
  public List<SnippetEvent> evaluate(String source) {
    return Objects.requireNonNull(shell).eval(source);
  }

  @Override
  public void assign(VarSnippet variable, @Nullable Object value) {
    throw new IllegalStateException("A second JVM cannot use this one's objects");
  }

  /** Goes through a file, because JShell cuts a long value short. */
  @Override
  public Optional<Picture> picture(VarSnippet variable, String text) {
    if (!text.startsWith("BufferedImage@")) {
      return Optional.empty();
    }
    JShell running = Objects.requireNonNull(shell);
    try {
      Path file = Files.createTempFile("twinline-", ".png");
      try {
        running
            .eval(SAVE_IMAGE.formatted(variable.name(), file.toUri().toASCIIString()))
            .forEach(event -> running.drop(event.snippet()));
        return Optional.of(Picture.decode(Files.readAllBytes(file)));
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException | IllegalArgumentException problem) {
      throw new ReplException("Cannot show the image: " + problem.getMessage());
    }
  }

  @Override
  public void stop() {
    Optional.ofNullable(shell).ifPresent(JShell::stop);
  }

  @Override
  public void force() {
    Optional.ofNullable(shell).ifPresent(JShell::close);
  }

  @Override
  public Optional<String> warning() {
    return Optional.of("ends its JVM, with all variables and methods");
  }
}
