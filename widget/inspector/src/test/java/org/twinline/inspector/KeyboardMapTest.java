package org.twinline.inspector;

import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyboardMapTest {
  private InspectorFixture fixture;

  @BeforeEach
  void open(@TempDir Path home) throws Exception {
    fixture = new InspectorFixture(home);
    fixture.show(() -> new KeyboardMap(fixture.readline));
  }

  @AfterEach
  void close() {
    fixture.close();
  }

  @Test
  void eachLayerShowsItsCommands() {
    fixture.robot.moveTo(fixture.node(".board-key", "k kill line"));
    fixture.shows(".key-detail", "Ctrl K kill-line");
    fixture.robot.moveTo(fixture.view);
    fixture.press("Alt");
    fixture.node(".board-key", "d kill word");
    fixture.press("+ Shift");
    fixture.node(".board-key", "< start of history");
    fixture.press("Ctrl-X");
    fixture.node(".board-key", "e call last kbd macro");
    fixture.press("+ Ctrl");
    fixture.node(".board-key", "u undo");
  }

  @Test
  void itFollowsTheLiveKeymap() {
    fixture.readline.edit(editor -> editor.parseInputrc("C-o: undo"));
    fixture.shows(".board-key.family-custom", "o undo");
    fixture.type("\\ef");
    fixture.shows(".board-key:chosen", "f fwd word");
    fixture.readline.edit(editor -> editor.setKeymap("vi-command"));
    fixture.node(".board-key", "w next word");
  }

  @Test
  void itShowsTheKeysOfAFeatureThatIsOn() {
    fixture.readline.edit(editor -> editor.parseInputrc("set desktop-keys on"));
    fixture.node(".board-key", "a select all");
    fixture.readline.edit(editor -> editor.parseInputrc("set desktop-keys off"));
    fixture.node(".board-key", "a start of line");
  }

  @Test
  void aSearchFindsCommandsAndLeadsToTheirKeys() {
    Node search = fixture.node(".command-search", "Find a command");
    fixture.write(search, "Whole kill");
    fixture.showsPart(".result-keys", "kill-whole-line no key in this keymap");
    fixture.write(search, "zz");
    fixture.showsPart(".results", "No command matches");
    fixture.key(search, KeyCode.ESCAPE, false);
    fixture.write(search, "transpose-words");
    fixture.press("Alt T");
    fixture.shows(".board-key:chosen", "t swap words");
  }
}
