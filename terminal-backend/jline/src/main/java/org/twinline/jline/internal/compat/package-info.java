/** All that reaches into JLine by reflection, because its versions differ or it has no hook. */
package org.twinline.jline.internal.compat;
