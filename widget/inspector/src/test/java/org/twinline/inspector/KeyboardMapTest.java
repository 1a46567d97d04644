package org.twinline.inspector;

import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyboardMapTest {
  private Desk desk;

  @BeforeEach
  void open(@TempDir Path home) throws Exception {
    desk = new Desk(home);
    desk.show(() -> new KeyboardMap(desk.readline));
  }

  @AfterEach
  void close() {
    desk.close();
  }

  @Test
  void eachLayerShowsItsCommands() {
    desk.robot.moveTo(desk.node(".board-key", "k kill line"));
    desk.shows(".key-detail", "Ctrl K kill-line");
    desk.robot.moveTo(desk.view);
    desk.press("Alt");
    desk.node(".board-key", "d kill word");
    desk.press("+ Shift");
    desk.node(".board-key", "< start of history");
    desk.press("Ctrl-X");
    desk.node(".board-key", "e call last kbd macro");
    desk.press("+ Ctrl");
    desk.node(".board-key", "u undo");
  }

  @Test
  void itFollowsTheLiveKeymap() {
    desk.readline.edit(editor -> editor.parseInputrc("C-o: undo"));
    desk.shows(".board-key.family-custom", "o undo");
    desk.type("\\ef");
    desk.shows(".board-key:chosen", "f fwd word");
    desk.readline.edit(editor -> editor.setKeymap("vi-command"));
    desk.node(".board-key", "w next word");
  }

  @Test
  void aSearchFindsCommandsAndLeadsToTheirKeys() {
    Node search = desk.node(".command-search", "Find a command");
    desk.write(search, "Whole kill");
    desk.showsPart(".result-keys", "kill-whole-line no key in this keymap");
    desk.write(search, "zz");
    desk.showsPart(".results", "No command matches");
    desk.key(search, KeyCode.ESCAPE, false);
    desk.write(search, "transpose-words");
    desk.press("Alt T");
    desk.shows(".board-key:chosen", "t swap words");
  }
}
