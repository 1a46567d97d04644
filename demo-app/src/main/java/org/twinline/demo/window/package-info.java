/**
 * The windows of the command line's {@code repl}, {@code run} and {@code host}, in each toolkit.
 */
package org.twinline.demo.window;
