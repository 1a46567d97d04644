/** An application that ships with a runtime of its own. */
package org.twinline.examples.image;
