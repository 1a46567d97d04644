package org.twinline.bench.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.twinline.bench.Workload.COLUMNS;
import static org.twinline.bench.Workload.ROWS;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jline.utils.ScreenTerminal;
import org.jline.utils.ScreenTerminalOutputStream;
import org.twinline.emulator.Emulator;

/** An emulator on the JVM, of the workloads' size. */
interface Screen {
  String OURS = "Twinline";
  String JLINE = "ScreenTerminal";

  void write(byte[] bytes, int offset, int length) throws IOException;

  List<String> rows();

  long scrollback();

  static Screen open(String name, int scrollback) {
    return name.equals(OURS) ? new Ours(scrollback) : new JLine();
  }

  /** Twinline's emulator. */
  final class Ours implements Screen {
    private final Emulator emulator;

    Ours(int scrollback) {
      emulator = Emulator.builder(COLUMNS, ROWS).scrollback(scrollback).build();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      emulator.write(bytes, offset, length);
    }

    @Override
    public List<String> rows() {
      return IntStream.range(0, ROWS).mapToObj(emulator::rowText).toList();
    }

    @Override
    public long scrollback() {
      return emulator.screenLine() - emulator.firstLine();
    }
  }

  /** JLine's, behind its own decoding stream. Its scrollback has no limit to set. */
  final class JLine implements Screen {
    private final ScreenTerminal terminal = new ScreenTerminal(COLUMNS, ROWS);
    private final OutputStream stream =
        new ScreenTerminalOutputStream(terminal, UTF_8, OutputStream.nullOutputStream());

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      stream.write(bytes, offset, length);
      stream.flush();
    }

    @Override
    public List<String> rows() {
      long[] cells = new long[COLUMNS * ROWS];
      terminal.dump(cells, new int[2]);
      return IntStream.range(0, ROWS).mapToObj(row -> text(cells, row)).toList();
    }

    private static String text(long[] cells, int row) {
      var text = new StringBuilder();
      Arrays.stream(cells, row * COLUMNS, (row + 1) * COLUMNS)
          .mapToInt(ScreenTerminal::cellCodePoint)
          .filter(codePoint -> codePoint != 0)
          .forEach(text::appendCodePoint);
      return text.toString().stripTrailing();
    }

    @Override
    public long scrollback() {
      return terminal.getHistorySize();
    }
  }
}
