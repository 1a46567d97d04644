package org.twinline.console.device;

/**
 * A superclass of the public {@code Console}. It lets this module's other packages reach a
 * console's device, through {@link ConsoleDevice#of}, with no method that an application could see.
 */
public abstract class DeviceOwner {
  final ConsoleDevice device;

  protected DeviceOwner(ConsoleDevice device) {
    this.device = device;
  }
}
