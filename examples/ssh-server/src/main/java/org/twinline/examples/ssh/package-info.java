/** A small REPL, served over SSH on the loopback address. */
@NullMarked
package org.twinline.examples.ssh;

import org.jspecify.annotations.NullMarked;
