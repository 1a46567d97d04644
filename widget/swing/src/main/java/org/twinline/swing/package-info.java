/**
 * {@link org.twinline.swing.JConsoleView}, and the hidden classes that translate Swing's events and
 * show its pixels. Logic that the JavaFX widget needs too belongs in the console module.
 */
package org.twinline.swing;
