/** A small IDE in JavaFX. */
@NullMarked
package org.twinline.examples.idefx;

import org.jspecify.annotations.NullMarked;
