/** Decodes and encodes pictures within stated limits. Nothing here knows the screen. */
package org.twinline.emulator.picture;
