/** Twinline's {@code Terminal} on one of JLine's. */
package org.twinline.jline.internal.adapter;
