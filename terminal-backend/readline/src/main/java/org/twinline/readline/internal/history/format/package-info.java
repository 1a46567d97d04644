/** The formats of history files: telling them apart, reading entries, and editing their bytes. */
package org.twinline.readline.internal.history.format;
