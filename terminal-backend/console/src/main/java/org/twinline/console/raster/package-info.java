/** Colour images at the size at which they are shown: scaling a picture, and filling an outline. */
package org.twinline.console.raster;
