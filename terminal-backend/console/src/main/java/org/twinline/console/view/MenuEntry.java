package org.twinline.console.view;

import org.jspecify.annotations.Nullable;
import org.twinline.console.ConsoleAction;
import org.twinline.console.keys.Chord;

/**
 * An item of the context menu, as it is when the menu opens.
 *
 * @param checked whether a switch is on, or null if the item is no switch
 * @param shortcut the chord to show beside the label, if the action has one
 */
public record MenuEntry(
    String label,
    ConsoleAction action,
    boolean enabled,
    @Nullable Boolean checked,
    @Nullable Chord shortcut) {}
