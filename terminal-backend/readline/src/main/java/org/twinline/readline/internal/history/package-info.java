/** How a history is held in memory, searched, and kept in a file. Knows nothing of the editor. */
package org.twinline.readline.internal.history;
