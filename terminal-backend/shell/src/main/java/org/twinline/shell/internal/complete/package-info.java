/** The sources of completion candidates, and the commands that complete from one of them. */
package org.twinline.shell.internal.complete;
