/**
 * A console as a program's standard input, output and error: edited lines as a stream, output in
 * whole pieces, and the pipes of a process.
 */
package org.twinline.console.streams;
