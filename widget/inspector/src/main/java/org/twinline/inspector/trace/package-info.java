/**
 * The model behind the views: the recorded keys, each with the state and the screen that it left.
 */
package org.twinline.inspector.trace;
