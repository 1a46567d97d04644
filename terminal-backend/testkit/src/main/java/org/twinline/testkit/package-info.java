/** Types keys at an editor in a test: start at {@link org.twinline.testkit.Typist}. */
package org.twinline.testkit;
