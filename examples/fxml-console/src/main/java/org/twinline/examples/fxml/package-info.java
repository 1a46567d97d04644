/** A console that FXML lays out and a stylesheet colours. */
@NullMarked
package org.twinline.examples.fxml;

import org.jspecify.annotations.NullMarked;
