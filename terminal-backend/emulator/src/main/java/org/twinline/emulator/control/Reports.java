package org.twinline.emulator.control;

import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.TerminalType;
import org.twinline.emulator.grid.Styles;
import org.twinline.emulator.parser.Sequence;

/** The answers to questions about the device and its settings. */
final class Reports {
  /** The release of xterm whose behaviour this follows. Programs choose features by it. */
  private static final int XTERM_PATCH = 379;

  private final HostConnection host;
  private final PageParts page;
  private final Frames frames;
  private final Rectangles rectangles;

  Reports(HostConnection host, PageParts page, Frames frames, Rectangles rectangles) {
    this.host = host;
    this.page = page;
    this.frames = frames;
    this.rectangles = rectangles;
  }

  /** DA1, DA2 and DA3, told apart by the marker. */
  void attributes(char marker, int parameter) {
    boolean xterm = host.type() == TerminalType.XTERM_256COLOR;
    if (parameter != 0) {
      return;
    }
    if (marker == 0) {
      host.replyCsi(
          switch (host.type()) {
            case VT100 -> "?1;2c";
            case ANSI -> "?6c";
            case XTERM_256COLOR -> "?64;1;2;4;6;9;15;16;17;18;21;22;28c";
          });
    } else if (marker == '>' && xterm) {
      host.replyCsi(">41;" + XTERM_PATCH + ";0c");
    } else if (marker == '=' && host.level() >= 4) {
      host.replyDcs("!|00000000");
    }
  }

  /** XTVERSION. */
  void version(int parameter) {
    if (parameter == 0 && host.type() == TerminalType.XTERM_256COLOR) {
      host.replyDcs(">|Twinline");
    }
  }

  /** DECREQTPARM, which only a VT100 answers. */
  void terminalParameters(int parameter) {
    if (parameter <= 1 && host.type() == TerminalType.VT100) {
      host.replyCsi((parameter + 2) + ";1;1;128;128;1;0x");
    }
  }

  /** DSR. */
  void status(int parameter) {
    if (parameter == 5) {
      host.replyCsi("0n");
    } else if (parameter == 6) {
      host.replyCsi(cursorAddress() + "R");
    }
  }

  /** DEC's forms of DSR. There is no printer, locator, macro space or second session. */
  void decStatus(Sequence sequence) {
    int level = host.level();
    switch (sequence.get(0)) {
      case 6 -> host.replyCsi("?" + cursorAddress() + (level >= 3 ? ";1R" : "R"));
      case 15 -> replyFrom(2, "?13n");
      case 25 -> replyFrom(2, "?20n");
      case 26 -> replyFrom(2, "?27;1" + ";0".repeat(Math.max(0, level - 2)) + "n");
      case 53, 55 -> replyFrom(3, "?53n");
      case 56 -> replyFrom(3, "?57;0n");
      case 62 -> replyFrom(4, "0000*{");
      case 63 -> {
        if (level >= 4) {
          host.replyDcs(sequence.get(1) + "!~0000");
        }
      }
      case 75 -> replyFrom(4, "?70n");
      case 85 -> replyFrom(4, "?83n");
      default -> {}
    }
  }

  /** XTQMODKEYS. Only modifyOtherKeys can be changed. */
  void keyModifiers(int resource) {
    switch (resource) {
      case 0 -> host.replyCsi(">0;0m");
      case 1, 2 -> host.replyCsi(">" + resource + ";2m");
      case 4 -> host.replyCsi(">4;" + page.modes().otherKeys() + "m");
      default -> {}
    }
  }

  /** DECRQSS. The request is never sent back, since the output chose it. */
  void setting(String request) {
    String value = request.equals("m") ? rendition() : settingValue(request);
    host.replyDcs(value == null ? "0$r" : "1$r" + value + (request.equals("m") ? "" : request));
  }

  /** XTGETTCAP, for the terminal's name and its colours. */
  void capabilities(String names) {
    var found = new StringJoiner(";");
    for (String hex : names.split(";", -1)) {
      Optional<String> value = Hex.decode(hex).map(this::capability);
      if (value.isEmpty()) {
        break;
      }
      found.add(hex + "=" + Hex.encode(value.get()));
    }
    host.replyDcs(found.length() == 0 ? "0+r" : "1+r" + found);
  }

  private @Nullable String capability(String name) {
    return switch (name) {
      case "TN", "name" -> host.type().term();
      case "Co", "colors" -> "256";
      case "RGB" -> "8";
      default -> null;
    };
  }

  private String rendition() {
    return SgrText.of(page.pen().style(), page.pen().extra());
  }

  private @Nullable String settingValue(String request) {
    Cursor cursor = page.cursor();
    return switch (request) {
      case "\"p" -> (60 + host.level()) + (host.isEightBit() ? ";0" : ";1");
      case " q" -> Integer.toString(frames.cursorStyle() == 0 ? 2 : frames.cursorStyle());
      case "\"q" -> isDecProtected() ? "1" : "0";
      case "r" -> (cursor.top() + 1) + ";" + (cursor.bottom() + 1);
      case "s" -> (cursor.left() + 1) + ";" + (cursor.right() + 1);
      case "t" -> Integer.toString(Math.max(24, page.screen().rows()));
      case "$|" -> page.modes().has(Mode.COLUMNS_132) ? "132" : "80";
      case "*|" -> Integer.toString(page.screen().rows());
      case "*x" -> Integer.toString(rectangles.extent());
      case "$}", "$~" -> "0";
      default -> null;
    };
  }

  private boolean isDecProtected() {
    return page.eraser().protection() == Eraser.Protection.DEC
        && (page.pen().style() & Styles.PROTECTED) != 0;
  }

  private void replyFrom(int level, String body) {
    if (host.level() >= level) {
      host.replyCsi(body);
    }
  }

  private String cursorAddress() {
    return (page.cursor().rowAddress() + 1) + ";" + (page.cursor().columnAddress() + 1);
  }
}
