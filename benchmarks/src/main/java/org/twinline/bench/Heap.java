package org.twinline.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/** Measures this JVM's heap. */
public final class Heap {
  private Heap() {}

  /** Returns the megabytes that survive a full collection. */
  public static double retained() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    long bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP) {
        bytes += pool.getCollectionUsage().getUsed();
      }
    }
    return bytes / 1e6;
  }
}
