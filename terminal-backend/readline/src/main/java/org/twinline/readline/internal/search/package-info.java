/** The commands that search the history. */
package org.twinline.readline.internal.search;
