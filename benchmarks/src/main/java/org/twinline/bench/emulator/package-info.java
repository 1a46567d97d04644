/** The emulator's speed and heap. */
@NullMarked
package org.twinline.bench.emulator;

import org.jspecify.annotations.NullMarked;
