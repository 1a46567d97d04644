package org.twinline.emulator.control;

import org.jspecify.annotations.Nullable;
import org.twinline.emulator.parser.ParserListener;
import org.twinline.emulator.parser.Sequence;
import org.twinline.emulator.parser.StringSink;

/** Hands what the parser finds to the family of controls that it belongs to. */
record ControlDispatcher(
    HostConnection host,
    ModeSet modes,
    CharacterWriter characters,
    EscapeControls escapes,
    CsiControls csi,
    OscControls osc,
    DcsControls dcs,
    SixelControls sixels,
    InlineImageControls images)
    implements ParserListener {

  @Override
  public void printAscii(byte[] bytes, int from, int to) {
    characters.printAscii(bytes, from, to);
  }

  @Override
  public int printSome(byte[] bytes, int from, int to) {
    return characters.printSome(bytes, from, to);
  }

  @Override
  public void print(int codePoint) {
    characters.print(codePoint);
  }

  @Override
  public void execute(int control) {
    escapes.execute(control);
    characters.interrupt();
  }

  @Override
  public void escape(Sequence sequence) {
    escapes.escape(sequence);
    characters.interrupt();
  }

  @Override
  public void control(Sequence sequence) {
    csi.run(sequence);
    characters.interrupt();
  }

  @Override
  public void operatingSystemCommand(String text, boolean bell) {
    osc.run(text, bell);
    characters.interrupt();
  }

  @Override
  public void deviceControl(Sequence head, String text) {
    dcs.run(head, text);
    characters.interrupt();
  }

  @Override
  public @Nullable StringSink openDeviceControl(Sequence head) {
    return host.showsPictures() && head.name().equals("q") ? interrupting(sixels.open(head)) : null;
  }

  @Override
  public @Nullable StringSink openOperatingSystemCommand(String number) {
    return host.showsPictures() && number.equals("1337") ? interrupting(images.open()) : null;
  }

  private StringSink interrupting(StringSink sink) {
    characters.interrupt();
    return sink;
  }

  @Override
  public void vt52(int command, int row, int column) {
    escapes.vt52(command, row, column);
    characters.interrupt();
  }

  @Override
  public boolean isEightBit() {
    return host.isEightBit();
  }

  @Override
  public boolean isVt52() {
    return !modes.has(Mode.ANSI);
  }
}
