/**
 * How text maps to terminal cells: widths, grapheme clusters and incremental UTF-8. The editor and
 * the emulator both use it, so that they agree.
 */
package org.twinline.text;
