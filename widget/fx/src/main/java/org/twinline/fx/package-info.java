/**
 * {@link org.twinline.fx.ConsoleView}, and the hidden classes that translate JavaFX's events and
 * show its pixels. Logic that the Swing widget needs too belongs in the console module.
 */
package org.twinline.fx;
