/** Editing commands of an application, which an inputrc can rebind. */
@NullMarked
package org.twinline.examples.commands;

import org.jspecify.annotations.NullMarked;
