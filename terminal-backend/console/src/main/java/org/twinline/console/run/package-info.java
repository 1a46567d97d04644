/** The life of a {@link org.twinline.console.Run}: its start, its state, Stop, and its end. */
package org.twinline.console.run;
