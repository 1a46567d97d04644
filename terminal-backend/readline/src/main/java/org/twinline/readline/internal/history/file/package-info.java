/** Locks, reads and safely replaces a file that processes share. Knows nothing of entries. */
package org.twinline.readline.internal.history.file;
