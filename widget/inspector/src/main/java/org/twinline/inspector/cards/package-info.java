/**
 * The cards of the inspector and the timeline, each of which shows one side of the selected key.
 */
package org.twinline.inspector.cards;
