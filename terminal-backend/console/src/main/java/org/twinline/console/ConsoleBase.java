package org.twinline.console;

import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.device.DeviceOwner;

/**
 * Holds a console's device, so that no hidden type appears in the declaration of {@link Console}.
 */
abstract class ConsoleBase extends DeviceOwner {
  final ConsoleDevice device;

  ConsoleBase(ConsoleDevice device) {
    super(device);
    this.device = device;
  }
}
