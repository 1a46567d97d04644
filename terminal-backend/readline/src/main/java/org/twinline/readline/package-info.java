/** The public API for reading lines: start at {@link org.twinline.readline.Readline}. */
package org.twinline.readline;
