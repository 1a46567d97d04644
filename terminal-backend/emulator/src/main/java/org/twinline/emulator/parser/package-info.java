/** Splits bytes into text and ECMA-48 control functions, and gives them no meaning. */
package org.twinline.emulator.parser;
