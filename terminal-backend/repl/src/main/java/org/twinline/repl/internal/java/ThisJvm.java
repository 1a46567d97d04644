package org.twinline.repl.internal.java;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Picture;
import org.twinline.repl.internal.Images;
import org.twinline.repl.internal.ReplContext;
import org.twinline.repl.internal.ReplOutput;
import org.twinline.repl.internal.run.CodeRunner;
import org.twinline.repl.internal.run.InProcessControl;

/** Runs snippets beside the application, on its objects. */
final class ThisJvm implements SnippetJvm {
  private final ReplOutput output;
  private final CodeRunner runner;
  private final InProcessControl control;
  private @Nullable JShell shell;

  ThisJvm(ReplContext context, JavaOptions options) {
    output = context.output();
    runner = new CodeRunner(options.executor(), context::streams);
    control = new InProcessControl(ApplicationClasses.loaders(options), runner);
  }

  @Override
  public JShell launch(JShell.Builder builder) {
    shell = builder.executionEngine(control.provider(), Map.of()).build();
    return shell;
  }

  /** When a method changes, JShell replaces the variables that it gave their first values. */
  @Override
  public List<SnippetEvent> evaluate(String source) {
    JShell running = Objects.requireNonNull(shell);
    Map<VarSnippet, Field> before =
        running.variables().filter(this::isValid).collect(Collectors.toMap(it -> it, this::field));
    List<SnippetEvent> events = running.eval(source);
    before.forEach(
        (variable, old) -> {
          if (isValid(variable)) {
            carryOver(old, field(variable));
          }
        });
    return events;
  }

  private boolean isValid(VarSnippet variable) {
    return Objects.requireNonNull(shell).status(variable) == Snippet.Status.VALID;
  }

  private static void carryOver(Field old, Field replacement) {
    try {
      if (!old.equals(replacement) && old.getType().equals(replacement.getType())) {
        replacement.set(null, old.get(null));
      }
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("A snippet's field is closed", impossible);
    }
  }

  @Override
  public void assign(VarSnippet variable, @Nullable Object value)
      throws ReflectiveOperationException {
    field(variable).set(null, value);
  }

  @Override
  public Optional<Picture> picture(VarSnippet variable, String text) {
    try {
      return Images.of(field(variable).get(null));
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("A snippet's field is closed", impossible);
    }
  }

  private Field field(VarSnippet variable) {
    Field field = control.field(Objects.requireNonNull(shell), variable);
    field.setAccessible(true);
    return field;
  }

  @Override
  public void stop() {
    runner.stop();
  }

  @Override
  public void force() {
    if (!runner.force()) {
      output.interrupted(CodeRunner.STILL_RUNNING);
    }
  }

  @Override
  public Optional<String> warning() {
    return Optional.of("gives it up, which may leave objects half changed");
  }
}
