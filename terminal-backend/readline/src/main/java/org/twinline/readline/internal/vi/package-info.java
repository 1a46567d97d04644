/** Vi mode: its commands, and its variants of the shared ones. */
package org.twinline.readline.internal.vi;
