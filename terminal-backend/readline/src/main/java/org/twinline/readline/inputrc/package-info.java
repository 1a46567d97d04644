/** Reads init files into keymaps and settings, and reports their problems. */
package org.twinline.readline.inputrc;
