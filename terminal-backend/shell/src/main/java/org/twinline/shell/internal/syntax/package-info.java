/** The shell's quotes, words, braces and patterns, as functions of text that need no editor. */
package org.twinline.shell.internal.syntax;
