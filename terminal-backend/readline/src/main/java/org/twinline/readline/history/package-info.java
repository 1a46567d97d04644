/** The lines entered so far, their file, and the words of a line. */
package org.twinline.readline.history;
