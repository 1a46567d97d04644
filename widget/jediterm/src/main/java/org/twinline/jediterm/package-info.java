/** The editor behind JediTerm's {@code TtyConnector}. */
package org.twinline.jediterm;
