/** Java as a REPL language: evaluating with JShell, completing, and the commands on snippets. */
package org.twinline.repl.internal.java;
