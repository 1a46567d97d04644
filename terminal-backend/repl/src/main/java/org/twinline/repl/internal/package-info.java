/**
 * What the REPLs share, whatever the language: the loop, slash commands, output, input and Ctrl-C.
 */
package org.twinline.repl.internal;
