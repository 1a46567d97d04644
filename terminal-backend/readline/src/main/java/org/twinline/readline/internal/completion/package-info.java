/** Asks a completer, and inserts or shows what it answers. */
package org.twinline.readline.internal.completion;
