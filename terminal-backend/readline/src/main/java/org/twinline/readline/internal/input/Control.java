package org.twinline.readline.internal.input;

/** The bytes of the control keys that have fixed meanings inside searches and questions. */
public final class Control {
  public static final int C = 0x03;
  public static final int G = 0x07;
  public static final int H = 0x08;
  public static final int Q = 0x11;
  public static final int U = 0x15;
  public static final int V = 0x16;
  public static final int W = 0x17;
  public static final int Y = 0x19;
  public static final int DELETE = 0x7f;

  private Control() {}
}
