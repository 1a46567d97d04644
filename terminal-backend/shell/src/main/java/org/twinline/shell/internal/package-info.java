/**
 * What the shell's parts share, its default keys, and the commands that neither complete nor
 * expand.
 */
package org.twinline.shell.internal;
