/** Writes recordings in the asciicast format, and reads their headers, times and JSON. */
package org.twinline.console.cast;
