package org.twinline.examples.image;

import java.lang.module.ModuleDescriptor;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.twinline.console.Console;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.settings.Setting;
import org.twinline.swing.JConsoleView;

/** Tells what each module of its own runtime requires. Tab lists them. */
public final class Modules {
  private Modules() {}

  public static void main(String[] arguments) {

    List<String> names = ModuleLayer.boot().modules().stream().map(Module::getName).toList();
    var console = new Console();
    SwingUtilities.invokeLater(() -> show(console));
    Readline readline =
        Readline.builder(console.terminal())
            .completer(Completer.words(names))
            .set(Setting.COMPLETION_MENU, true)
            .open();
    readline.println("This runtime has " + names.size() + " modules. Press Tab to choose one.");
    for (String name; (name = readline.readLine("module> ")) != null; ) {
      readline.println(describe(name.strip()));
    }
    System.exit(0);
  }

  private static void show(Console console) {

    var frame = new JFrame("Twinline in a jlink image");
    frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
    frame.add(new JConsoleView(console));
    frame.pack();
    frame.setVisible(true);
  }

  private static String describe(String name) {
    return ModuleLayer.boot()
        .findModule(name)
        .map(
            module ->
                module.getDescriptor().requires().stream()
                    .map(ModuleDescriptor.Requires::name)
                    .sorted()
                    .toList())
        .map(required -> name + " requires " + required)
        .orElse("There is no module " + name + " here.");
  }
}
