/** The interface that the editor runs on, and a terminal made of two streams. */
package org.twinline.readline.terminal;
