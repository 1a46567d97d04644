package org.twinline.console.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** What xterm sends for a key, which has xdotool's name. */
public record KeyRow(String key, String normal, String withApplicationCursor) {
  /** Reads the whole table. */
  public static List<KeyRow> all() throws IOException {
    Path table = Path.of(System.getProperty("twinline.root"), "conformance", "xterm-keys.tsv");
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(fields -> new KeyRow(fields[0], decode(fields[1]), decode(fields[2])))
        .toList();
  }

  private static String decode(String hex) {
    return new String(HexFormat.ofDelimiter(" ").parseHex(hex), UTF_8);
  }

  public String expected(boolean applicationCursor) {
    return applicationCursor ? withApplicationCursor : normal;
  }
}
