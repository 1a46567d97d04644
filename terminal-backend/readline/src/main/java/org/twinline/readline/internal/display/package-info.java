/** Turns the editor's state into rows of cells, and their changes into output. */
package org.twinline.readline.internal.display;
