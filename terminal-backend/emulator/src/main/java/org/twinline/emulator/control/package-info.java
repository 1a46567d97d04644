/**
 * The meaning of each control function, one family of sequences to a class, and the state that they
 * share: cursor, pen, modes and tab stops. {@code VirtualTerminal} puts them together.
 */
package org.twinline.emulator.control;
