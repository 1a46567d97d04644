/** A SQL shell on H2, which runs on a tty or in either widget. */
@NullMarked
package org.twinline.examples.sql;

import org.jspecify.annotations.NullMarked;
