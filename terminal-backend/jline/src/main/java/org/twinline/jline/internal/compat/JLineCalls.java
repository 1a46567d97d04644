package org.twinline.jline.internal.compat;

import java.io.IOError;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.AbstractTerminal;
import org.jline.terminal.impl.AbstractWindowsTerminal;
import org.jline.terminal.impl.PosixSysTerminal;
import org.jspecify.annotations.Nullable;

/** The parts of JLine that some versions lack or deprecate, or that it keeps to itself. */
public final class JLineCalls {
  private JLineCalls() {}

  /** Returns a size. JLine 3 has only the constructor, and JLine 4 prefers {@code of}. */
  public static Size size(int columns, int rows) {
    try {
      Method of = find(Size.class, "of", int.class, int.class);
      return of != null
          ? (Size) of.invoke(null, columns, rows)
          : Size.class.getConstructor(int.class, int.class).newInstance(columns, rows);
    } catch (ReflectiveOperationException problem) {
      throw unsupported("Size", problem);
    }
  }

  /** Sets the terminal that every {@code TerminalBuilder} returns, or with null none. */
  public static void setTerminalOverride(@Nullable Terminal terminal) {
    try {
      TerminalBuilder.class.getMethod("setTerminalOverride", Terminal.class).invoke(null, terminal);
    } catch (ReflectiveOperationException problem) {
      throw unsupported("TerminalBuilder.setTerminalOverride", problem);
    }
  }

  /** Builds the terminal that a builder describes, in spite of the override. */
  public static Terminal buildWithoutOverride(Object builder) {
    try {
      Method build = builder.getClass().getDeclaredMethod("doBuild");
      build.setAccessible(true);
      return (Terminal) build.invoke(builder);
    } catch (InvocationTargetException failed) {
      throw new IOError(failed.getCause());
    } catch (ReflectiveOperationException problem) {
      throw unsupported("TerminalBuilder.doBuild", problem);
    }
  }

  /** Returns a field of one of JLine's builders, which have no getters. */
  public static @Nullable Object field(Object builder, String name) {
    try {
      Field field = builder.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return field.get(builder);
    } catch (ReflectiveOperationException problem) {
      throw unsupported(builder.getClass().getSimpleName() + "." + name, problem);
    }
  }

  /** Asks for standard output and no start-up probe, in the versions that have those choices. */
  public static void preferPlainSystemTerminal(TerminalBuilder builder) {
    try {
      for (Method method : TerminalBuilder.class.getMethods()) {
        if (method.getName().equals("graphemeCluster")) {
          method.invoke(builder, false);
        } else if (method.getName().equals("systemOutput")) {
          method.invoke(builder, method.getParameterTypes()[0].getField("SysOut").get(null));
        }
      }
    } catch (ReflectiveOperationException problem) {
      throw unsupported("TerminalBuilder", problem);
    }
  }

  /** Returns {@code Output} or {@code Error} for the process's own terminal, and otherwise null. */
  public static @Nullable String systemStream(Terminal terminal) {
    Method getter = find(AbstractTerminal.class, "getSystemStream");
    if (getter == null || !(terminal instanceof AbstractTerminal)) {
      boolean system =
          terminal instanceof PosixSysTerminal
              || AbstractWindowsTerminal.class.isInstance(terminal);
      return system ? "Output" : null;
    }
    try {
      Object stream = getter.invoke(terminal);
      return stream == null ? null : stream.toString();
    } catch (ReflectiveOperationException problem) {
      throw unsupported("Terminal.getSystemStream", problem);
    }
  }

  /**
   * Changes the string capabilities of a terminal.
   *
   * @return the earlier values, or nothing if JLine's module does not allow the change
   */
  public static Map<Object, Object> replaceCapabilities(Terminal terminal, Map<?, ?> values) {
    try {
      Field field = AbstractTerminal.class.getDeclaredField("strings");
      Map<Object, Object> earlier = new HashMap<>();
      if (field.trySetAccessible()) {
        Method replace = Map.class.getMethod("replace", Object.class, Object.class);
        for (Map.Entry<?, ?> value : values.entrySet()) {
          Object was = replace.invoke(field.get(terminal), value.getKey(), value.getValue());
          if (was != null) {
            earlier.put(value.getKey(), was);
          }
        }
      }
      return earlier;
    } catch (ReflectiveOperationException problem) {
      throw unsupported("AbstractTerminal.strings", problem);
    }
  }

  /** Turns on flags of a Windows console's input mode, if JLine's module allows that. */
  public static void addInputMode(Terminal windowsConsole, int flags) {
    try {
      Class<?> type = AbstractWindowsTerminal.class;
      // Only the later versions name the handle.
      boolean byHandle =
          Stream.of(type.getDeclaredFields()).anyMatch(f -> f.getName().equals("inConsole"));
      Method get =
          byHandle
              ? type.getDeclaredMethod("getConsoleMode", Object.class)
              : type.getDeclaredMethod("getConsoleMode");
      Method set =
          byHandle
              ? type.getDeclaredMethod("setConsoleMode", Object.class, int.class)
              : type.getDeclaredMethod("setConsoleMode", int.class);
      if (!get.trySetAccessible() || !set.trySetAccessible()) {
        return;
      }
      if (byHandle) {
        Field field = type.getDeclaredField("inConsole");
        field.setAccessible(true);
        Object handle = field.get(windowsConsole);
        set.invoke(windowsConsole, handle, (int) get.invoke(windowsConsole, handle) | flags);
      } else {
        set.invoke(windowsConsole, (int) get.invoke(windowsConsole) | flags);
      }
    } catch (ReflectiveOperationException problem) {
      throw unsupported("AbstractWindowsTerminal.setConsoleMode", problem);
    }
  }

  private static @Nullable Method find(Class<?> type, String name, Class<?>... parameters) {
    try {
      return type.getMethod(name, parameters);
    } catch (NoSuchMethodException notInThisVersion) {
      return null;
    }
  }

  private static IllegalStateException unsupported(String member, Exception cause) {
    return new IllegalStateException("Twinline cannot use " + member + " in this JLine", cause);
  }
}
