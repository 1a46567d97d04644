/**
 * Runs reads: the loop on the terminal, the stack of reads, the cycle from a key to the screen, and
 * the wiring of all the parts.
 */
package org.twinline.readline.internal.engine;
