package org.twinline.demo.studio;

import javafx.scene.Node;
import org.twinline.fx.ConsoleView;

/** What a tab shows. */
interface TabContent {
  Node node();

  /** Returns the console that gets the keys, and that is closed with the studio. */
  ConsoleView console();

  /** Ends all that the page has started. */
  default void close() {
    console().console().close();
  }
}
