package org.twinline.console.keys;

/** The operating systems whose keyboards behave differently. */
public enum HostSystem {
  MAC,
  WINDOWS,
  OTHER;

  /** Returns the one that this process runs on. */
  public static HostSystem current() {
    String name = System.getProperty("os.name", "");
    return name.startsWith("Mac") ? MAC : name.startsWith("Windows") ? WINDOWS : OTHER;
  }
}
