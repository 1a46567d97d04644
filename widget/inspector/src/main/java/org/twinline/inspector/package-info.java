/**
 * JavaFX controls that show line editing at work. Most are views of a {@link
 * org.twinline.inspector.TraceLog}. Each is a thin control around a pane from a hidden package.
 */
package org.twinline.inspector;
