/**
 * The rules that turn a toolkit's key and input-method events into keystrokes, for each operating
 * system. Nothing here knows a toolkit, or the bytes that a keystroke sends.
 */
package org.twinline.console.keys;
