/** Reads text with its styles out of an emulator, and writes it as plain text or HTML. */
package org.twinline.console.transcript;
