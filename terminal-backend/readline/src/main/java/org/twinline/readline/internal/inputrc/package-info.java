/** The parser of init files: its scanner, and one class for each kind of statement. */
package org.twinline.readline.internal.inputrc;
