/**
 * Ready-made REPLs for an application to embed: {@link org.twinline.repl.JavaRepl} for Java, and
 * {@link org.twinline.repl.ScriptRepl} for any script engine. Neither is a sandbox.
 */
package org.twinline.repl;
