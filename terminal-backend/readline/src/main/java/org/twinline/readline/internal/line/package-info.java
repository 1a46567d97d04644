/** The text being edited: the buffer, undo, the kill ring and the place in the history. */
package org.twinline.readline.internal.line;
