/** Starts the child of {@code twinline run}, and shows it where there is no window. */
package org.twinline.demo.child;
