package org.twinline.readline.internal.display;

import java.util.ArrayList;
import java.util.List;
import org.twinline.readline.internal.text.Printable;
import org.twinline.text.CellWidth;

/**
 * A prompt as lines of cells. Colour sequences become the cells' faces; other text that takes no
 * room travels with the character after it, so that it is sent whenever that is drawn.
 */
final class Prompt {
  private static final char START_INVISIBLE = '\001';
  private static final char END_INVISIBLE = '\002';
  private static final char ESCAPE = '\033';
  private static final char BELL = '\007';

  private final List<Row> lines = new ArrayList<>();
  private final StringBuilder invisible = new StringBuilder();
  private Row line = new Row(16);
  private Face face = Face.PLAIN;

  Prompt(String source) {
    boolean hidden = false;
    for (int at = 0; at < source.length(); ) {
      int c = source.codePointAt(at);
      int end = c == ESCAPE ? endOfEscape(source, at) : at + Character.charCount(c);
      String piece = source.substring(at, end);
      if (c == START_INVISIBLE || c == END_INVISIBLE) {
        hidden = c == START_INVISIBLE;
      } else if (c == ESCAPE && piece.startsWith("\033[") && piece.endsWith("m")) {
        boolean resets =
            piece.equals("\033[m") || piece.equals("\033[0m") || piece.equals("\033[00m");
        face = resets ? Face.PLAIN : Face.sgr(face.on() + piece);
      } else if (c == '\n') {
        endLine();
      } else if (hidden || c == ESCAPE || c == BELL) {
        invisible.append(piece);
      } else if (c == '\r') {
        if (!source.startsWith("\n", end)) {
          line.clear();
        }
      } else {
        add(c, piece);
      }
      at = end;
    }
    endLine();
  }

  /** Returns the lines, of which there is at least one, each as a row of any length. */
  List<Row> lines() {
    return lines;
  }

  Row lastLine() {
    return lines.get(lines.size() - 1);
  }

  /** Returns the look that the prompt leaves on, which the typed text takes. */
  Face textFace() {
    return face;
  }

  /** Returns the sequences at the end that found no character to travel with. */
  String leftover() {
    return invisible.toString();
  }

  private void add(int c, String piece) {
    int width = CellWidth.of(c);
    if (c == '\t') {
      do {
        addCell(" ");
      } while (line.length() % Layout.TAB_WIDTH != 0);
    } else if (width < 0) {
      Printable.control(c).chars().forEach(part -> addCell(Character.toString(part)));
    } else if (width > 0) {
      addCell(piece);
      if (width == 2) {
        addCell("");
      }
    } else if (line.length() > 0) {
      line.attach(piece);
    }
  }

  private void addCell(String glyph) {
    line.add(invisible + glyph, face, Row.NO_SOURCE);
    invisible.setLength(0);
  }

  private void endLine() {
    if (line.length() > 0) {
      line.attach(invisible.toString());
      invisible.setLength(0);
    }
    lines.add(line);
    line = new Row(16);
  }

  private static int endOfEscape(String text, int start) {
    int at = start + 1;
    if (at == text.length()) {
      return at;
    }
    char kind = text.charAt(at);
    if ("]P_^X".indexOf(kind) >= 0) {
      while (at < text.length() && text.charAt(at) != END_INVISIBLE) {
        if (text.charAt(at++) == BELL || text.startsWith("\033\\", at - 2)) {
          break;
        }
      }
      return at;
    }
    char firstFinal = kind == '[' ? '@' : '0';
    at += kind == '[' ? 1 : 0;
    while (at < text.length() && text.charAt(at) >= ' ' && text.charAt(at) < firstFinal) {
      at++;
    }
    return at < text.length() && text.charAt(at) >= firstFinal && text.charAt(at) <= '~'
        ? at + 1
        : at;
  }
}
