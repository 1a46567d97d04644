/** The harness: it runs the parts, and reports their figures. */
@NullMarked
package org.twinline.bench;

import org.jspecify.annotations.NullMarked;
