/**
 * What a child process on a pty is on every system: how it is described, and what can be done to
 * it.
 */
package org.twinline.tty.internal.child;
