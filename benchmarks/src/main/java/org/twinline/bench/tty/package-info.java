/** Line editors as processes on a pty. */
@NullMarked
package org.twinline.bench.tty;

import org.jspecify.annotations.NullMarked;
