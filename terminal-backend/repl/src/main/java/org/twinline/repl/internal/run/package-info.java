/**
 * Runs a user's code in this JVM: on the chosen thread, with the REPL's streams, and so that it can
 * be stopped.
 */
package org.twinline.repl.internal.run;
