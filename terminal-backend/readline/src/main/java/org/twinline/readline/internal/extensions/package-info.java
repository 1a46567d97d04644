/**
 * Editing beyond GNU Readline, which is off until a variable or a request turns it on: desktop
 * keys, multi-line entries, pairs, menus and paste detection.
 */
package org.twinline.readline.internal.extensions;
