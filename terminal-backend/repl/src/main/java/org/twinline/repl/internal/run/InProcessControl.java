package org.twinline.repl.internal.run;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import jdk.jshell.JShell;
import jdk.jshell.VarSnippet;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.jspecify.annotations.Nullable;

/** JShell's way to run snippets in this JVM. */
public final class InProcessControl extends DirectExecutionControl {
  private final SnippetLoader loader;
  private final CodeRunner runner;

  /** While set, takes the field of a variable that JShell asks about, in place of reading it. */
  private @Nullable Consumer<Field> fieldTaker;

  /** Takes the application's loaders: its main one first, then those of the bound objects. */
  public InProcessControl(List<ClassLoader> application, CodeRunner runner) {
    this(new SnippetLoader(application, runner), runner);
  }

  private InProcessControl(SnippetLoader loader, CodeRunner runner) {
    super(loader);
    this.loader = loader;
    this.runner = runner;
  }

  /** Returns this in the form that {@link JShell.Builder#executionEngine} takes. */
  public ExecutionControlProvider provider() {
    return new ExecutionControlProvider() {
      @Override
      public String name() {
        return "twinline";
      }

      @Override
      public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
        return InProcessControl.this;
      }
    };
  }

  /** Returns the static field that holds a variable. JShell names it only to ask for its value. */
  public Field field(JShell shell, VarSnippet variable) {
    List<Field> found = new ArrayList<>();
    fieldTaker = found::add;
    try {
      shell.varValue(variable);
    } finally {
      fieldTaker = null;
    }
    return found.get(0);
  }

  @Override
  public String varValue(String className, String name)
      throws RunException, EngineTerminationException, InternalException {
    if (fieldTaker == null) {
      return run(() -> super.varValue(className, name));
    }
    try {
      fieldTaker.accept(findClass(className).getDeclaredField(name));
      return "";
    } catch (ReflectiveOperationException missing) {
      throw new InternalException(missing.toString());
    }
  }

  @Override
  public String invoke(String className, String methodName)
      throws RunException, InternalException, EngineTerminationException {
    return run(() -> super.invoke(className, methodName));
  }

  /**
   * A loaded class cannot change, so JShell replaces it, with its variables and instances. This
   * spares those that only moved, as all do when an import is added above them.
   */
  @Override
  public void redefine(ClassBytecodes[] batch) throws NotImplementedException {
    if (!loader.hasSameCode(batch)) {
      throw new NotImplementedException("This JVM's classes cannot be redefined");
    }
    loader.classesRedefined(batch);
  }

  @Override
  protected String throwConvertedInvocationException(Throwable thrown)
      throws RunException, InternalException {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable each = thrown; each != null && seen.add(each); each = each.getCause()) {
      each.setStackTrace(
          Arrays.stream(each.getStackTrace())
              .map(loader::renumbered)
              .toArray(StackTraceElement[]::new));
    }
    return super.throwConvertedInvocationException(thrown);
  }

  /** JShell would take an exception from a value's {@code toString} for a failure of its own. */
  @Override
  protected String throwConvertedOtherException(Throwable thrown)
      throws RunException, InternalException {
    return throwConvertedInvocationException(thrown);
  }

  private String run(Callable<String> code) throws RunException, InternalException {
    try {
      return runner.call(loader.classLoader(), code);
    } catch (CancellationException stopped) {
      throw new StoppedException();
    } catch (ExecutionException failure) {
      Throwable cause = Objects.requireNonNull(failure.getCause());
      if (cause instanceof RunException thrownBySnippet) {
        throw thrownBySnippet;
      }
      return throwConvertedInvocationException(cause);
    }
  }

  @Override
  public void stop() {
    runner.stop();
  }

  /** The loader stays open, for the listeners and threads that snippets have left behind. */
  @Override
  public void close() {
    runner.close();
  }
}
