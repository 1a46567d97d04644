package org.twinline.repl.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A REPL's three streams. While its code runs, {@code System.in}, {@code out} and {@code err} lead
 * to them on that code's thread, and where they always did on every other.
 */
public record StandardStreams(InputStream in, PrintStream out, PrintStream err) {
  private static final ThreadLocal<@Nullable StandardStreams> CURRENT = new ThreadLocal<>();

  // Guarded by the class.
  private static int redirected;
  private static Runnable restoreSystem = () -> {};

  /** Redirects this thread, and returns what undoes it. */
  Runnable redirectCurrentThread() {
    StandardStreams before = CURRENT.get();
    CURRENT.set(this);
    count(1);
    return () -> {
      CURRENT.set(before);
      count(-1);
    };
  }

  private static synchronized void count(int change) {
    if (redirected == 0) {
      restoreSystem = replaceSystemStreams();
    }
    redirected += change;
    if (redirected == 0) {
      restoreSystem.run();
    }
  }

  private static Runnable replaceSystemStreams() {
    var system = new StandardStreams(System.in, System.out, System.err);
    Supplier<StandardStreams> target = () -> Objects.requireNonNullElse(CURRENT.get(), system);
    var routed =
        new StandardStreams(
            new RoutedInput(() -> target.get().in()),
            new RoutedOutput(() -> target.get().out()),
            new RoutedOutput(() -> target.get().err()));
    System.setIn(routed.in());
    System.setOut(routed.out());
    System.setErr(routed.err());
    // A stream that somebody has replaced meanwhile stays.
    return () -> {
      if (routed.in().equals(System.in)) {
        System.setIn(system.in());
      }
      if (routed.out().equals(System.out)) {
        System.setOut(system.out());
      }
      if (routed.err().equals(System.err)) {
        System.setErr(system.err());
      }
    };
  }

  private static final class RoutedInput extends InputStream {
    private final Supplier<InputStream> target;

    RoutedInput(Supplier<InputStream> target) {
      this.target = target;
    }

    @Override
    public int read() throws IOException {
      return target.get().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return target.get().read(bytes, offset, length);
    }

    @Override
    public int available() throws IOException {
      return target.get().available();
    }
  }

  /** Passes text on as text, so that each target encodes it in its own way. */
  private static final class RoutedOutput extends PrintStream {
    private final Supplier<PrintStream> target;

    RoutedOutput(Supplier<PrintStream> target) {
      super(OutputStream.nullOutputStream(), false, UTF_8);
      this.target = target;
    }

    @Override
    public void write(int value) {
      target.get().write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      target.get().write(bytes, offset, length);
    }

    @Override
    public void flush() {
      target.get().flush();
    }

    @Override
    public void print(char value) {
      target.get().print(value);
    }

    @Override
    public void print(char[] value) {
      target.get().print(value);
    }

    @Override
    public void print(@Nullable String value) {
      target.get().print(value);
    }

    @Override
    public void print(@Nullable Object value) {
      target.get().print(value);
    }

    @Override
    public void println(char[] value) {
      target.get().println(value);
    }

    @Override
    public void println(@Nullable String value) {
      target.get().println(value);
    }

    @Override
    public void println(@Nullable Object value) {
      target.get().println(value);
    }
  }
}
