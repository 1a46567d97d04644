/** Key sequences, and the keymaps that bind them to commands and macros. */
package org.twinline.readline.keymap;
