package org.twinline.repl.internal.run;

import java.awt.EventQueue;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * The events that wait for a UI thread. A widget's keys are among them, so code that keeps that
 * thread must let them through, or it would never see input or Ctrl-C.
 */
enum UiEvents {
  SWING {
    @Override
    void handle() {
      AwtLoop.handleWaitingEvents();
    }
  },
  /** By reflection, so that this module needs no JavaFX. */
  JAVAFX {
    @Override
    void handle() {
      try {
        Class<?> platform = fxPlatform();
        Method exit = platform.getMethod("exitNestedEventLoop", Object.class, Object.class);
        var key = new Object();
        Runnable leave = () -> invokeQuietly(exit, key, null);
        platform.getMethod("runLater", Runnable.class).invoke(null, leave);
        invokeQuietly(platform.getMethod("enterNestedEventLoop", Object.class), key);
      } catch (ReflectiveOperationException impossible) {
        throw new LinkageError("JavaFX's Platform lacks its nested event loops", impossible);
      }
    }
  };

  /** Handles the events that wait now, in a nested event loop. */
  abstract void handle();

  /** Goes by the thread alone, because asking a toolkit would start it. */
  static @Nullable UiEvents ofCurrentThread() {
    Thread thread = Thread.currentThread();
    if (thread.getClass().getName().equals("java.awt.EventDispatchThread")) {
      return SWING;
    }
    return thread.getName().equals("JavaFX Application Thread") ? JAVAFX : null;
  }

  private static Class<?> fxPlatform() throws ClassNotFoundException {
    return Class.forName(
        "javafx.application.Platform", true, Thread.currentThread().getContextClassLoader());
  }

  /** JavaFX refuses a nested loop during layout. The next checkpoint then tries again. */
  private static void invokeQuietly(Method method, @Nullable Object... arguments) {
    try {
      method.invoke(null, arguments);
    } catch (ReflectiveOperationException refused) {
      System.getLogger(UiEvents.class.getName()).log(System.Logger.Level.DEBUG, "No loop", refused);
    }
  }

  /** A class of its own, so that only a Swing application loads AWT. */
  private static final class AwtLoop {
    static void handleWaitingEvents() {
      SecondaryLoop loop = Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
      EventQueue.invokeLater(loop::exit);
      loop.enter();
    }
  }
}
