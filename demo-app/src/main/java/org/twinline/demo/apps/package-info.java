/**
 * The applications that the command line and the studio run. Each takes an open reader, so it runs
 * on any terminal.
 */
package org.twinline.demo.apps;
