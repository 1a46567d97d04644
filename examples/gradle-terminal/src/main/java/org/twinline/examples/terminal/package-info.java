/** A terminal window for the user's shell. */
@NullMarked
package org.twinline.examples.terminal;

import org.jspecify.annotations.NullMarked;
