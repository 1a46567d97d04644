/** A JavaFX window that its own Java REPL changes while it runs. */
@NullMarked
package org.twinline.examples.live;

import org.jspecify.annotations.NullMarked;
