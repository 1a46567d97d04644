/** The stylesheets, small nodes and helpers that all the panes share. */
package org.twinline.inspector.look;
