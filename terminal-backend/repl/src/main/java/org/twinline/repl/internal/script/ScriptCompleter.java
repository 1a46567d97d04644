package org.twinline.repl.internal.script;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;

/** Completes the engine's variables, and the members of the Java objects that they hold. */
final class ScriptCompleter implements Completer {
  private final ScriptContext scripts;

  ScriptCompleter(ScriptContext scripts) {
    this.scripts = scripts;
  }

  @Override
  public void complete(Completion completion) {
    String line = completion.line();
    String owner = completion.qualifier();
    if (!line.startsWith(".", completion.start() - 1)) {
      for (int scope : scripts.getScopes()) {
        Bindings variables = scripts.getBindings(scope);
        completion.addMatching(variables == null ? Set.of() : variables.keySet());
      }
    } else if (!owner.isEmpty() && !line.startsWith(".", completion.start() - owner.length() - 2)) {
      // To find what a longer chain stands for, its getters would have to run.
      addMembers(scripts.getAttribute(owner), completion);
    }
  }

  private static void addMembers(@Nullable Object owner, Completion completion) {
    if (owner instanceof Bindings scriptObject) {
      completion.addMatching(scriptObject.keySet());
    } else if (owner != null) {
      Map<String, String> members = new TreeMap<>();
      for (Method method : owner.getClass().getMethods()) {
        members.put(
            method.getName() + (method.getParameterCount() == 0 ? "()" : "("),
            method.getReturnType().getSimpleName());
      }
      for (Field field : owner.getClass().getFields()) {
        members.put(field.getName(), field.getType().getSimpleName());
      }
      completion.addMatching(members);
    }
  }
}
