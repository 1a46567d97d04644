package org.twinline.readline.internal.completion;

import java.util.List;
import java.util.function.Consumer;
import org.twinline.readline.completion.Candidate;

/**
 * What a {@link ChoiceMenu} offers for one state of the line.
 *
 * @param start where in the line the text starts that a choice replaces
 * @param insert puts a choice into the line
 */
public record Choices(List<Candidate> candidates, int start, Consumer<Candidate> insert) {}
