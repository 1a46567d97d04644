package org.twinline.emulator.control;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.OptionalInt;
import org.twinline.emulator.Permission;
import org.twinline.emulator.PromptMark;
import org.twinline.emulator.color.ColorSpec;
import org.twinline.emulator.color.ColorTable;
import org.twinline.emulator.grid.Links;

/** The operating system commands: titles, colours, links, the clipboard and shell marks. */
final class OscControls {
  private static final int INVALID = -1;
  private static final Map<String, PromptMark.Kind> MARKS =
      Map.of(
          "A",
          PromptMark.Kind.PROMPT_START,
          "B",
          PromptMark.Kind.INPUT_START,
          "C",
          PromptMark.Kind.OUTPUT_START,
          "D",
          PromptMark.Kind.COMMAND_END);

  private final HostConnection host;
  private final PageParts page;
  private final Titles titles;
  private final ColorTable colors;

  OscControls(HostConnection host, PageParts page, Titles titles, ColorTable colors) {
    this.host = host;
    this.page = page;
    this.titles = titles;
    this.colors = colors;
  }

  void run(String command, boolean bell) {
    String text = afterSemicolon(command);
    int code = number(beforeSemicolon(command));
    switch (code) {
      case 0, 1, 2 -> titles.set(code, text);
      case 4 -> setColors(code, 0, text, bell);
      case 5 -> setColors(code, ColorTable.INDEXED, text, bell);
      case 7 -> setWorkingDirectory(text);
      case 8 -> page.pen().setLink(page.screen().links().add(afterSemicolon(text)));
      case 10, 11, 12, 13, 14, 15, 16, 17, 18, 19 -> setDynamicColors(code, text, bell);
      case 52 -> clipboard(beforeSemicolon(text), afterSemicolon(text), bell);
      case 104 -> resetColors(0, ColorTable.INDEXED, text);
      case 105 -> resetColors(ColorTable.INDEXED, ColorTable.FIRST_DYNAMIC, text);
      case 110, 111, 112, 113, 114, 115, 116, 117, 118, 119 -> {
        int slot = ColorTable.FIRST_DYNAMIC + code - 110;
        colors.reset(slot, slot + 1);
      }
      case 133 -> markPrompt(beforeSemicolon(text), afterSemicolon(text));
      default -> {}
    }
  }

  /** Returns the value of up to nine decimal digits, or a negative number for anything else. */
  static int number(String text) {
    boolean digits = text.length() <= 9 && text.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits && !text.isEmpty() ? Integer.parseInt(text) : INVALID;
  }

  private void setColors(int code, int firstSlot, String pairs, boolean bell) {
    String[] fields = pairs.split(";", -1);
    for (int i = 0; i + 1 < fields.length; i += 2) {
      int index = number(fields[i]);
      if (index == INVALID || firstSlot + index >= ColorTable.FIRST_DYNAMIC) {
        return;
      }
      setOrReport(firstSlot + index, code + ";" + index, fields[i + 1], bell);
    }
  }

  private void setDynamicColors(int firstCode, String specs, boolean bell) {
    String[] fields = specs.split(";", -1);
    for (int i = 0; i < fields.length && firstCode + i < 10 + ColorTable.DYNAMIC; i++) {
      int code = firstCode + i;
      setOrReport(ColorTable.FIRST_DYNAMIC + code - 10, Integer.toString(code), fields[i], bell);
    }
  }

  private void setOrReport(int slot, String name, String spec, boolean bell) {
    if (spec.equals("?")) {
      host.replyOsc(name + ";" + ColorSpec.format(colors.get(slot)), bell);
    } else {
      ColorSpec.parse(spec).ifPresent(rgb -> colors.set(slot, rgb));
    }
  }

  private void resetColors(int from, int to, String indexes) {
    if (indexes.isEmpty()) {
      colors.reset(from, to);
    }
    for (String field : indexes.split(";", -1)) {
      int slot = from + number(field);
      if (slot >= from && slot < ColorTable.FIRST_DYNAMIC) {
        colors.reset(slot, slot + 1);
      }
    }
  }

  private void setWorkingDirectory(String uri) {
    if (uri.length() <= Links.MAX_URI) {
      host.post(listener -> listener.workingDirectoryChanged(uri));
    }
  }

  private void clipboard(String selections, String data, boolean bell) {
    if (!data.equals("?")) {
      if (host.allows(Permission.WRITE_CLIPBOARD)) {
        String text = decodeOrEmpty(data);
        host.post(listener -> listener.copyToClipboard(text));
      }
    } else if (host.allows(Permission.READ_CLIPBOARD)) {
      String known = selections.replaceAll("[^cpqs0-7]", "");
      String head = "\033]52;" + (known.isEmpty() ? "s0" : known) + ";";
      String tail = bell ? "\007" : "\033\\";
      host.post(
          listener ->
              listener.clipboardRequested(
                  text -> {
                    String reply = head + Base64.getEncoder().encodeToString(utf8(text)) + tail;
                    listener.reply(utf8(reply));
                  }));
    }
  }

  private void markPrompt(String letter, String arguments) {
    PromptMark.Kind kind = MARKS.get(letter);
    if (kind != null) {
      int status = letter.equals("D") ? number(beforeSemicolon(arguments)) : INVALID;
      var mark =
          new PromptMark(
              kind,
              page.cursor().column(),
              status == INVALID ? OptionalInt.empty() : OptionalInt.of(status));
      page.screen().row(page.cursor().row()).addPrompt(mark);
      long line = page.screen().topLine() + page.cursor().row();
      if (!page.screen().isAlternate()) {
        host.post(listener -> listener.promptMarked(mark, line));
      }
    }
  }

  /** Data that is not Base64 clears the clipboard. */
  private static String decodeOrEmpty(String data) {
    try {
      return new String(Base64.getDecoder().decode(data), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String beforeSemicolon(String text) {
    int at = text.indexOf(';');
    return at < 0 ? text : text.substring(0, at);
  }

  private static String afterSemicolon(String text) {
    int at = text.indexOf(';');
    return at < 0 ? "" : text.substring(at + 1);
  }
}
