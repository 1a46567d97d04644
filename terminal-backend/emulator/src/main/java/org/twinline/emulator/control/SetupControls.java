package org.twinline.emulator.control;

import java.util.function.IntConsumer;
import org.twinline.emulator.Permission;
import org.twinline.emulator.TerminalType;
import org.twinline.emulator.parser.Sequence;

/** The rarer control sequences, by name and by the conformance level that brought them in. */
final class SetupControls {
  private final HostConnection host;
  private final VirtualTerminal terminal;
  private final PageParts page;
  private final Reports reports;
  private final PresentationState state;

  SetupControls(
      HostConnection host, VirtualTerminal terminal, Reports reports, PresentationState state) {
    this.host = host;
    this.terminal = terminal;
    this.reports = reports;
    this.state = state;
    page = terminal.page();
  }

  void run(Sequence sequence) {
    String name = sequence.name();
    int first = sequence.get(0);
    switch (name) {
      case "h", "?h" -> terminal.modeControls().set(sequence, true);
      case "l", "?l" -> terminal.modeControls().set(sequence, false);
      case "?s" -> terminal.modeControls().save(sequence);
      case "?r" -> terminal.modeControls().restore(sequence);
      case "c", ">c", "=c" -> reports.attributes(sequence.marker(), first);
      case "n" -> reports.status(first);
      case "?n" -> reports.decStatus(sequence);
      case "x" -> reports.terminalParameters(first);
      case ">q" -> reports.version(first);
      case "?S" -> { // XTSMGRAPHICS
        if (host.showsPictures()) {
          terminal.sixels().report(sequence);
        }
      }
      case "?m" -> reports.keyModifiers(first);
      case ">m", ">n" -> setKeyModifiers(sequence);
      case "t" -> terminal.window().operate(sequence);
      case ">t", ">T" -> terminal.titles().setFeatures(sequence, name.equals(">t"));
      case "?J" -> page.eraser().eraseInDisplay(first, true); // DECSED
      case "?K" -> page.eraser().eraseInLine(first, true); // DECSEL
      case "\"q" -> setProtection(first); // DECSCA
      case " @" -> page.scroller().deleteColumns(page.cursor().left(), sequence.count()); // SL
      case " A" -> page.scroller().insertColumns(page.cursor().left(), sequence.count()); // SR
      case " q" -> terminal.frames().setCursorStyle(first); // DECSCUSR
      case "?W" -> { // DECST8C
        if (first == 5) {
          page.tabs().reset();
        }
      }
      case "!p" -> terminal.softReset(); // DECSTR
      case "\"p" -> setLevel(first - 60, sequence.get(1)); // DECSCL
      case "#{", "#p" -> page.pen().push(sequence);
      case "#}", "#q" -> page.pen().pop();
      case "#|" -> terminal.rectangles().reportRendition(sequence);
      case "#P" -> forEach(sequence, terminal.colors()::push);
      case "#Q" -> forEach(sequence, terminal.colors()::pop);
      case "#R" ->
          host.replyCsi("?" + terminal.colors().depth() + ";" + terminal.colors().stored() + "#Q");
      default -> {
        if (host.level() >= 3) {
          runAtLevel3(name, sequence);
        }
      }
    }
  }

  private void runAtLevel3(String name, Sequence sequence) {
    switch (name) {
      case "$p", "?$p" -> terminal.modeControls().report(sequence); // DECRQM
      case "$w" -> state.report(sequence.get(0)); // DECRQPSR
      case "$|" -> setPageWidth(sequence.positive(0, 80)); // DECSCPP
      default -> {
        if (host.level() >= 4) {
          runAtLevel4(name, sequence);
        }
      }
    }
  }

  private void runAtLevel4(String name, Sequence sequence) {
    Rectangles rectangles = terminal.rectangles();
    int column = page.cursor().column();
    switch (name) {
      case "'}" -> page.scroller().insertColumns(column, sequence.count()); // DECIC
      case "'~" -> page.scroller().deleteColumns(column, sequence.count()); // DECDC
      case "$r" -> rectangles.changeAttributes(sequence, false); // DECCARA
      case "$t" -> rectangles.changeAttributes(sequence, true); // DECRARA
      case "$v" -> rectangles.copy(sequence); // DECCRA
      case "$x" -> rectangles.fill(sequence); // DECFRA
      case "$z" -> rectangles.erase(sequence); // DECERA
      case "${" -> rectangles.eraseSelectively(sequence); // DECSERA
      case "*x" -> rectangles.setExtent(sequence.get(0) <= 2 ? sequence.get(0) : 0); // DECSACE
      case "*y" -> rectangles.reportChecksum(sequence); // DECRQCRA
      case "*|" -> // DECSNLS
          terminal
              .window()
              .requestSize(page.screen().columns(), sequence.positive(0, page.screen().rows()));
      default -> {}
    }
  }

  private void setKeyModifiers(Sequence sequence) {
    boolean wanted = sequence.get(0) == 4 || (sequence.isEmpty() && sequence.finalByte() == 'm');
    if (wanted && host.type() == TerminalType.XTERM_256COLOR) {
      page.modes().setOtherKeys(sequence.finalByte() == 'm' ? sequence.get(1) : 0);
    }
  }

  private void setProtection(int parameter) {
    page.eraser().setProtection(Eraser.Protection.DEC);
    if (parameter <= 2) {
      page.pen().setProtected(parameter == 1);
    }
  }

  private void setLevel(int level, int controls) {
    if (level >= 1 && level <= 5 && host.type() == TerminalType.XTERM_256COLOR) {
      terminal.softReset();
      host.setLevel(level);
      host.setEightBit(controls != 1);
    }
  }

  private void setPageWidth(int columns) {
    if ((columns == 80 || columns == 132) && host.allows(Permission.CONTROL_WINDOW)) {
      page.modes().set(Mode.COLUMNS_132, columns == 132);
      terminal.window().requestSize(columns, page.screen().rows());
    }
  }

  private static void forEach(Sequence sequence, IntConsumer action) {
    for (int i = 0; i < sequence.size(); i++) {
      action.accept(sequence.get(i));
    }
  }
}
