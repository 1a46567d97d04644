/** Jazzer's targets. Each throws when a promise about arbitrary input is broken. */
@NullMarked
package org.twinline.fuzz;

import org.jspecify.annotations.NullMarked;
