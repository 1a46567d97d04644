/** The studio's window, which arranges consoles and the inspector's controls in tabs. */
package org.twinline.demo.studio;
