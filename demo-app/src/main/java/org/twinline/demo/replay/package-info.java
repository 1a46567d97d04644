/**
 * {@code twinline replay}: plays the scenarios of the conformance kit to the engine, directly or
 * through a pty or a widget. {@code conformance/README.md} has the format.
 */
package org.twinline.demo.replay;
