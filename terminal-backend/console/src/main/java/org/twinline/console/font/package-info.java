/**
 * Reads colour emoji from the system's font, which the toolkits cannot draw. {@code EmojiFont} is
 * the way in; each other class reads one or two OpenType tables.
 */
package org.twinline.console.font;
