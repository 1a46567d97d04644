package org.twinline.readline.internal.extensions;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.EditMode;

/** A feature that, while it is on, varies commands as an edit mode does, and may add keys. */
interface Extension extends EditMode, Definitions {
  boolean isOn();

  /** Defines the feature's own commands, which work whether it is on or not. */
  @Override
  default @Nullable Definition define(String name) {
    return null;
  }

  /** Returns the name of the keymap that lies over the current one just now, or null. */
  default @Nullable String overlay() {
    return null;
  }
}
