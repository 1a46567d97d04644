/** Events that tell a listener what each key did. */
package org.twinline.readline.trace;
