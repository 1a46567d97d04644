/** The keyboard map: the keys' places, and what each does in a keymap. */
package org.twinline.inspector.keyboard;
