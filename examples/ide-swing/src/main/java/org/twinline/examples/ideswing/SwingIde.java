package org.twinline.examples.ideswing;

import java.awt.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.twinline.console.LinkOpener;
import org.twinline.console.Run;
import org.twinline.console.StackTraces;
import org.twinline.css.Theme;
import org.twinline.swing.JConsoleView;

/** Edits one Java file, and runs it in a console. */
public final class SwingIde {
  private static final String SAMPLE =
"""
class Share {
  public static void main(String[] arguments) {
    System.out.print("How many people share 12 cakes? ");
    System.out.println("Each gets " + 12 / new java.util.Scanner(System.in).nextInt());
  }
}
""";

  private final JTextArea editor = new JTextArea(14, 90);
  private final JConsoleView view = new JConsoleView();
  private final JFrame window = new JFrame();
  private final Path file;
  private @Nullable Run run;

  private SwingIde(Path file) {
    this.file = file;
  }

  public static void main(String[] names) throws IOException {
    Path file =
        names.length > 0
            ? Path.of(names[0])
            : Files.createTempDirectory("ide").resolve("Share.java");
    String text = Files.exists(file) ? Files.readString(file) : SAMPLE;
    SwingUtilities.invokeLater(() -> new SwingIde(file).open(text));
  }

  private void open(String text) {
    editor.setText(text);
    editor.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 14));

    view.reserveKeys("Ctrl+S"); // Otherwise it searches the history.
    view.getMenuItems().add(item("Run Again", "F5", this::runFile));
    view.marks().markFailures();
    view.console().setOnLink(LinkOpener.browser());
    StackTraces.linkJava(view.console(), this::goTo);

    window.setJMenuBar(new JMenuBar());
    JMenuItem stop = item("Stop", "shift F5", () -> Optional.ofNullable(run).ifPresent(Run::stop));
    addMenu("File", item("Save", "control S", this::save));
    addMenu("Run", item("Run", "F5", this::runFile), stop);
    addMenu("View", item("Switch Theme", "control COMMA", this::switchTheme));
    window.add(new JSplitPane(JSplitPane.VERTICAL_SPLIT, new JScrollPane(editor), view));
    view.setPrefRowCount(14);
    window.pack();
    window.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
    Runtime.getRuntime().addShutdownHook(new Thread(view.console()::close));
    show("ready");
    window.setVisible(true);
  }

  private void addMenu(String name, JMenuItem... items) {
    JMenu menu = window.getJMenuBar().add(new JMenu(name));
    menu.setMnemonic(name.charAt(0));
    Stream.of(items).forEach(menu::add);
  }

  private static JMenuItem item(String label, String keys, Runnable action) {
    var item = new JMenuItem(label);
    item.setAccelerator(KeyStroke.getKeyStroke(keys));
    item.addActionListener(event -> action.run());
    return item;
  }

  private void show(String status) {
    window.setTitle("Twinline IDE: " + status);
  }

  private void switchTheme() {
    view.setTheme(view.getTheme().equals(Theme.DARK) ? Theme.LIGHT : Theme.DARK);
    show(view.getTheme() + " theme");
  }

  private boolean save() {
    try {
      Files.writeString(file, editor.getText());
      show("saved");
      return true;
    } catch (IOException problem) {
      show("cannot save: " + problem);
      return false;
    }
  }

  private void runFile() {
    if (!save()) {
      return;
    }
    Optional.ofNullable(run).ifPresent(Run::close);
    view.console().clear();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    try {
      Run started = view.console().run(new ProcessBuilder(java, file.toString()).start());
      run = started.readOnlyWhenEnded();
      started.onStateChange(state -> SwingUtilities.invokeLater(this::showRun));
      view.requestFocusInWindow();
    } catch (IOException problem) {
      show("cannot run: " + problem);
    }
  }

  private void showRun() {
    Run last = Objects.requireNonNull(run);
    String state = last.state() == Run.State.RUNNING ? "running" : "waiting for input";
    show(last.exitStatus().isPresent() ? "exit status " + last.exitStatus().getAsInt() : state);
  }

  private void goTo(StackTraces.Location place) {
    if (place.path().endsWith(file.getFileName().toString())) {
      Stream<String> above = editor.getText().lines().limit(Math.max(0, place.line() - 1));
      int offset = above.mapToInt(line -> line.length() + 1).sum();
      editor.setCaretPosition(Math.min(offset, editor.getText().length()));
      editor.requestFocusInWindow();
      show("line " + place.line());
    }
  }
}
