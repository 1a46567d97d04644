/** The colours that a program can set and query, and the X11 notations for them. */
package org.twinline.emulator.color;
