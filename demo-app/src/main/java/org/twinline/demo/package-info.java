/** The command line: one class for each of its smaller commands. */
package org.twinline.demo;
