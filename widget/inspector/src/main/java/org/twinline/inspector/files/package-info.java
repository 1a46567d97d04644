/** Saving the user's files, for the panes that do. */
package org.twinline.inspector.files;
