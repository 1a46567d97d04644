/** A small IDE in Swing. */
@NullMarked
package org.twinline.examples.ideswing;

import org.jspecify.annotations.NullMarked;
