package org.twinline.tty.internal.posix;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.tty.internal.driver.TtyModes;

/**
 * A tty's settings in the words of {@code stty}, which POSIX fixes for every system.
 *
 * @param saved what {@code stty -g} printed
 * @param report what {@code stty -a} printed
 */
record SttyModes(Program stty, String saved, String report) implements TtyModes {
  private static final List<String> RAW =
      List.of(
          "-icanon -echo -iexten -icrnl -inlcr -igncr -istrip min 1 time 0 intr undef susp undef"
              .split(" "));

  /** The {@code stty} program. */
  interface Program {
    /** Returns what it printed, or null if it failed. */
    @Nullable String run(List<String> arguments);
  }

  /** Returns null unless the input is a live tty. */
  static @Nullable SttyModes read(Program stty) {
    String saved = stty.run(List.of("-g"));
    String report = stty.run(List.of("-a"));
    return saved == null || report == null ? null : new SttyModes(stty, saved, report);
  }

  @Override
  public SpecialKeys specialKeys() {
    return new SpecialKeys(
        key("eof"),
        key("erase"),
        key("werase"),
        key("kill"),
        key("lnext"),
        key("intr"),
        key("susp"));
  }

  @Override
  public boolean hasSignals() {
    return isOn("isig");
  }

  @Override
  public boolean isCanonical() {
    return isOn("icanon");
  }

  @Override
  public boolean echoes() {
    return isOn("echo");
  }

  @Override
  public void restore() {
    stty.run(List.of(saved));
  }

  @Override
  public void applyRaw(boolean quitKey) {
    List<String> arguments = new ArrayList<>(RAW);
    arguments.add(quitKey && hasSignals() ? "isig" : "-isig");
    stty.run(arguments);
  }

  @Override
  public void applyWithSignalKeys(SpecialKeys keys) {
    stty.run(List.of("intr", spell(keys.interrupt()), "susp", spell(keys.suspend())));
  }

  private boolean isOn(String flag) {
    return List.of(report.split("\\s+")).contains(flag);
  }

  private int key(String name) {
    Matcher key = Pattern.compile("\\b" + name + " = (M-)?(\\^?.);").matcher(report);
    if (!key.find()) {
      return SpecialKeys.NONE;
    }
    String text = key.group(2);
    int code = text.length() == 1 ? text.charAt(0) : text.charAt(1) ^ 0x40;
    return key.group(1) == null ? code : code | 0x80;
  }

  private static String spell(int key) {
    if (key == SpecialKeys.NONE) {
      return "undef";
    }
    if (key < ' ' || key == 0x7f) {
      return "^" + (char) (key ^ 0x40);
    }
    return key < 0x80 ? Character.toString(key) : "0x" + Integer.toHexString(key);
  }
}
