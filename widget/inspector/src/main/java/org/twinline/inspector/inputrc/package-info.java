/** The inputrc editor: its text area, its files, and applying its text to a reader. */
package org.twinline.inspector.inputrc;
