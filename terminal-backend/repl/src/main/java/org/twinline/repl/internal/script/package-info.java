/** A script engine as a REPL language. */
package org.twinline.repl.internal.script;
