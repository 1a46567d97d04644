package org.twinline.inspector.inputrc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javafx.stage.FileChooser;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import org.twinline.inspector.files.SafeFile;
import org.twinline.inspector.look.LabelText;
import org.twinline.inspector.look.Notice;
import org.twinline.readline.Environment;
import org.twinline.readline.inputrc.Inputrc;
import org.twinline.readline.inputrc.InputrcText;

/** Opens and saves the editor's text, and asks before anything could be lost. */
public final class InputrcFiles {
  /** The text area would take a carriage return inside a macro for a line break. */
  private static final char SHOWN_RETURN = '␍';

  private final CodeArea area;
  private final Notice notice;
  private final Supplier<Environment> environment;
  private final Runnable changed;
  private @Nullable Path file;
  private InputrcText saved;
  private byte[] onDisk = {};
  private boolean mayWriteOwn;

  /** Takes the area with its first text, and what to do when the file or its state has changed. */
  InputrcFiles(CodeArea area, Notice notice, Supplier<Environment> environment, Runnable changed) {
    this.area = area;
    this.notice = notice;
    this.environment = environment;
    this.changed = changed;
    saved = new InputrcText(text(), UTF_8, false, "\n");
  }

  String text() {
    return area.getText().replace(SHOWN_RETURN, '\r');
  }

  String name() {
    return file == null ? "untitled inputrc" : String.valueOf(file.getFileName());
  }

  /** Returns where the text is saved. */
  String place() {
    return file == null ? "Not saved to any file" : file.toAbsolutePath().toString();
  }

  /** Returns the encoding and the line ends, as a status line names them. */
  String format() {
    return saved.charset().name()
        + (saved.byteOrderMark() ? " with BOM" : "")
        + " · "
        + saved.lineEnd().replace("\r", "CR").replace("\n", "LF");
  }

  public boolean isModified() {
    return !text().equals(saved.text());
  }

  /** Runs an action once there are no changes that the user wants to keep. */
  public void confirmDiscard(Runnable then) {
    if (isModified()) {
      notice.ask(
          "The changes to " + name() + " are not saved.",
          new Notice.Answer("Save them", () -> save(then)),
          new Notice.Answer("Discard them", then));
    } else {
      then.run();
    }
  }

  void chooseAndOpen() {
    File chosen = chooser("Open an inputrc").showOpenDialog(area.getScene().getWindow());
    if (chosen != null) {
      open(chosen.toPath());
    }
  }

  void openOwn() {
    Inputrc.locate(environment.get())
        .ifPresentOrElse(
            this::open,
            () ->
                notice.fail(
                    "You have no inputrc yet. To make this text yours, save it as "
                        + home()
                        + "."));
  }

  /** Opens a file in place of the text. */
  public void open(Path path) {
    InputrcText content;
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new IOException("it is not an ordinary file");
      }
      content = InputrcText.read(path);
      onDisk = Files.readAllBytes(path);
    } catch (IOException e) {
      notice.fail("Cannot open " + path + ": " + LabelText.reason(e) + ".");
      return;
    }
    area.replaceText(content.text().replace('\r', SHOWN_RETURN));
    area.getUndoManager().forgetHistory();
    area.moveTo(0);
    area.showParagraphAtTop(0);
    saved = content.withText(text());
    file = path;
    mayWriteOwn = false;
    notice.dismiss();
    changed.run();
  }

  void save(Runnable then) {
    if (file == null) {
      chooseAndSave(then);
    } else {
      saveAs(file, then);
    }
  }

  void chooseAndSave(Runnable then) {
    FileChooser chooser = chooser("Save the inputrc");
    chooser.setInitialFileName(file == null ? "my.inputrc" : name());
    File chosen = chooser.showSaveDialog(area.getScene().getWindow());
    if (chosen != null) {
      saveAs(chosen.toPath(), then);
    }
  }

  /** Saves to a file, and runs an action if that was done. */
  public void saveAs(Path path, Runnable then) {
    List<String> doubts = new ArrayList<>();
    boolean same = file != null && isSame(file, path);
    if (isOwn(path) && !(same && mayWriteOwn)) {
      doubts.add(path + " is your own inputrc, which Bash and other programs read.");
    }
    if (same && hasChangedOnDisk(path)) {
      doubts.add("Another program has changed " + name() + " since it was opened.");
    }
    if (same && !Arrays.equals(onDisk, encode(saved))) {
      doubts.add(
          "The file mixes encodings or line ends, and would become " + format() + " throughout.");
    }
    if (doubts.isEmpty()) {
      write(path, saved, then);
    } else {
      notice.ask(
          String.join(" ", doubts),
          new Notice.Answer("Overwrite it", () -> write(path, saved, then)));
    }
  }

  private void write(Path path, InputrcText format, Runnable then) {
    InputrcText content = format.withText(text());
    byte[] bytes = encode(content);
    if (bytes == null) {
      var unicode = new InputrcText("", UTF_8, false, format.lineEnd());
      notice.ask(
          "The text has a character that " + format.charset().name() + " lacks.",
          new Notice.Answer("Save as UTF-8", () -> write(path, unicode, then)));
      return;
    }
    try {
      SafeFile.write(path, bytes);
    } catch (IOException e) {
      notice.fail("Cannot save " + path + ": " + LabelText.reason(e) + ".");
      return;
    }
    file = path;
    saved = content;
    onDisk = bytes;
    mayWriteOwn = isOwn(path);
    notice.dismiss();
    changed.run();
    then.run();
  }

  private static byte @Nullable [] encode(InputrcText content) {
    try {
      return content.encode();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  private boolean hasChangedOnDisk(Path path) {
    try {
      return Files.size(path) != onDisk.length || !Arrays.equals(onDisk, Files.readAllBytes(path));
    } catch (IOException e) {
      return Files.exists(path);
    }
  }

  private Path home() {
    return environment.get().home().resolve(".inputrc");
  }

  private boolean isOwn(Path path) {
    return isSame(path, home())
        || Inputrc.locate(environment.get()).filter(own -> isSame(path, own)).isPresent();
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }

  private FileChooser chooser(String title) {
    var chooser = new FileChooser();
    chooser.setTitle("Twinline: " + title);
    Path folder =
        file == null ? environment.get().workingDirectory() : file.toAbsolutePath().getParent();
    if (folder != null && Files.isDirectory(folder)) {
      chooser.setInitialDirectory(folder.toFile());
    }
    return chooser;
  }
}
