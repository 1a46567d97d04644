/**
 * The expansion of history references, aliases, variables and arithmetic, and the commands that
 * apply it to the line.
 */
package org.twinline.shell.internal.expand;
