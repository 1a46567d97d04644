/**
 * The build's check that no change breaks a program written against a release. {@link
 * org.twinline.compatibility.ApiCheck} is where it starts.
 */
@NullMarked
package org.twinline.compatibility;

import org.jspecify.annotations.NullMarked;
