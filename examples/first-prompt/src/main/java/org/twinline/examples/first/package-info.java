/** The smallest program that edits lines. */
@NullMarked
package org.twinline.examples.first;

import org.jspecify.annotations.NullMarked;
