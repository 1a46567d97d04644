/**
 * Turns a {@code Drawing}, whose colours and order are already decided, into pixels. A toolkit
 * supplies only a {@code Typeface}, and shows the {@code Surface}.
 */
package org.twinline.console.paint;
