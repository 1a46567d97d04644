/**
 * Joins Twinline and JLine: our editor on JLine's terminal, JLine's terminal on our console, and
 * JLine's {@code LineReader} on our editor.
 */
package org.twinline.jline;
