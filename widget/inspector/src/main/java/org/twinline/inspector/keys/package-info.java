/**
 * Turns the bytes that an editor received back into the keys that were pressed. Nothing here uses
 * JavaFX.
 */
package org.twinline.inspector.keys;
