package org.twinline.readline.internal.input;

import org.twinline.readline.Command;

/** A built-in command, with the one sentence that describes it. */
public record Definition(String description, Command command) {}
