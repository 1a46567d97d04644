/** Widgets in real windows. */
@NullMarked
package org.twinline.bench.widget;

import org.jspecify.annotations.NullMarked;
