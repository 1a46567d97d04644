package org.twinline.tty.internal.driver;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Catches one signal for a time, and then gives it back to whoever had it.
 *
 * <p>The JDK's only way to do so is {@code sun.misc.Signal}. It is reached by reflection, so that
 * the terminal still works, with no signals, in a runtime image that lacks it.
 */
final class SignalTrap implements Consumer<Object> {
  private final Runnable action;
  private final @Nullable SignalApi api;
  private volatile @Nullable Object previous;
  private boolean catching;

  /** Takes a name such as {@code INT}. The action runs on a thread of its own. */
  SignalTrap(String name, Runnable action) {
    this.action = action;
    this.api = SignalApi.to(name, this);
  }

  synchronized void setCatching(boolean wanted) {
    if (api == null || wanted == catching) {
      return;
    }
    catching = wanted;
    Object displaced = previous;
    if (wanted) {
      previous = api.install(api.handler());
    } else if (displaced != null) {
      Object latest = api.install(displaced);
      if (latest != null && !api.handler().equals(latest)) {
        api.install(latest); // The application has set a handler since.
      }
    }
  }

  /** Returns whether the signal had the system's default action before it was caught. */
  boolean hadDefaultAction() {
    return api == null || previous == null || api.defaultAction().equals(previous);
  }

  /** Runs the Java handler that was there before, if there was one. */
  void passOn() {
    Object handler = previous;
    if (api != null && handler != null) {
      api.run(handler);
    }
  }

  /** Takes the signal when it comes. */
  @Override
  public void accept(Object signal) {
    action.run();
  }

  private record SignalApi(
      Object signal, Object handler, Object defaultAction, Method installer, Method runner) {
    static @Nullable SignalApi to(String name, Consumer<Object> trap) {
      try {
        Class<?> signalType = Class.forName("sun.misc.Signal");
        Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
        return new SignalApi(
            signalType.getConstructor(String.class).newInstance(name),
            handler(signalType, handlerType, trap),
            handlerType.getField("SIG_DFL").get(null),
            signalType.getMethod("handle", signalType, handlerType),
            handlerType.getMethod("handle", signalType));
      } catch (ReflectiveOperationException absent) {
        return null;
      }
    }

    /** Makes {@code trap::accept} as a handler. A proxy would delay the first prompt more. */
    private static Object handler(Class<?> signalType, Class<?> handlerType, Consumer<Object> trap)
        throws ReflectiveOperationException {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      MethodType handle = methodType(void.class, signalType);
      MethodHandle body =
          lookup.findVirtual(Consumer.class, "accept", methodType(void.class, Object.class));
      try {
        MethodHandle factory =
            LambdaMetafactory.metafactory(
                    lookup, "handle", methodType(handlerType, Consumer.class), handle, body, handle)
                .getTarget()
                .asType(methodType(Object.class, Consumer.class));
        return factory.invokeExact(trap);
      } catch (Throwable problem) {
        throw new InvocationTargetException(problem);
      }
    }

    /** Returns the handler that was displaced, or null if {@code -Xrs} reserves the signal. */
    @Nullable Object install(Object wanted) {
      try {
        return installer.invoke(null, signal, wanted);
      } catch (ReflectiveOperationException reserved) {
        return null;
      }
    }

    void run(Object other) {
      try {
        runner.invoke(other, signal);
      } catch (ReflectiveOperationException problem) {
        // The default action, an ignored signal and a native handler all refuse to be called.
        boolean refused =
            problem instanceof InvocationTargetException
                && problem.getCause() instanceof UnsupportedOperationException;
        if (!refused) {
          throw new IllegalStateException("The application's signal handler failed", problem);
        }
      }
    }
  }
}
