/** Readline's variables, and one editor's values for them. */
package org.twinline.readline.settings;
