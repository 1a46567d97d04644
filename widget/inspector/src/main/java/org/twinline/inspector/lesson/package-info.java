/** Lessons: their file format, running and scoring an attempt, and the pane that shows them. */
package org.twinline.inspector.lesson;
