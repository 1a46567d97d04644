/** The built-in commands that emacs and vi mode share, one family a file. */
package org.twinline.readline.internal.commands;
