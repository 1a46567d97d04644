/**
 * The console's public API: {@link org.twinline.console.Console} with its runs, streams and
 * recordings, and the types that both widgets take and return.
 */
package org.twinline.console;
