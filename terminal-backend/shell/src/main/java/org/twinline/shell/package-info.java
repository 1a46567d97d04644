/**
 * Bash's editing commands and programmable completion. {@link org.twinline.shell.Shell} installs
 * them in a reader, and a {@link org.twinline.shell.CompletionSpec} says how one command's
 * arguments are completed.
 */
package org.twinline.shell;
