package org.twinline.emulator.control;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The modes that change what the terminal does. Each holds the parameter that names it. */
public enum Mode {
  INSERT("4"),
  NEW_LINE("20"),
  CURSOR_KEYS("?1"),
  ANSI("?2"),
  COLUMNS_132("?3"),
  REVERSE_VIDEO("?5"),
  ORIGIN("?6"),
  AUTO_WRAP("?7"),
  X10_MOUSE("?9"),
  BLINKING_CURSOR("?12"),
  CURSOR_VISIBLE("?25"),
  ALLOW_132("?40"),
  MORE_FIX("?41"),
  NATIONAL_CHARSETS("?42"),
  REVERSE_WRAP("?45"),
  ALTERNATE_SCREEN("?47"),
  APPLICATION_KEYPAD("?66"),
  BACKARROW_KEY("?67"),
  LEFT_RIGHT_MARGINS("?69"),
  SIXEL_AT_HOME("?80"),
  NORMAL_MOUSE("?1000"),
  BUTTON_MOUSE("?1002"),
  ANY_MOUSE("?1003"),
  FOCUS_EVENTS("?1004"),
  UTF8_MOUSE("?1005"),
  SGR_MOUSE("?1006"),
  ALTERNATE_SCROLL("?1007"),
  URXVT_MOUSE("?1015"),
  NUM_LOCK("?1035"),
  DELETE_SENDS_DEL("?1037"),
  ALLOW_ALTERNATE_SCREEN("?1046"),
  PRIVATE_SIXEL_COLORS("?1070"),
  BRACKETED_PASTE("?2004"),
  SYNCHRONIZED_OUTPUT("?2026"),
  SIXEL_CURSOR_RIGHT("?8452");

  private static final Map<String, Mode> BY_PARAMETER = new HashMap<>();

  static {
    for (Mode mode : values()) {
      BY_PARAMETER.put(mode.parameter, mode);
    }
  }

  private final String parameter;

  Mode(String parameter) {
    this.parameter = parameter;
  }

  static @Nullable Mode named(String parameter) {
    return BY_PARAMETER.get(parameter);
  }
}
