package org.twinline.console.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mark's icon or tick, for a toolkit to fill.
 *
 * @param area what answers to the mouse, in the widget's units
 * @param outline the corners of a polygon in the same units, each as x and then y
 * @param click what a click does, if anything
 */
public record MarkShape(
    Box area, List<Double> outline, int argb, String tooltip, @Nullable Runnable click) {}
