/**
 * A console's {@link org.twinline.css.Theme}: the built-in ones, and a reader of CSS for toolkits
 * that have none.
 */
package org.twinline.css;
