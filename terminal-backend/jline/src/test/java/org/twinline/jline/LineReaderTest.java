package org.twinline.jline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.Highlighter;
import org.jline.reader.History;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Macro;
import org.jline.reader.MaskingCallback;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.DefaultParser.Bracket;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.jline.widget.AutopairWidgets;
import org.jline.widget.AutosuggestionWidgets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.console.Console;
import org.twinline.emulator.Line;
import org.twinline.emulator.Style;
import org.twinline.readline.terminal.TerminalSize;

/** JLine's {@code LineReader} on our editor. */
@Timeout(60)
class LineReaderTest {
  private final Console console = new Console();
  private final Terminal terminal = JLineConsole.open(console);
  private final User user = new User(console);
  private final TwinlineReaderBuilder builder = TwinlineReaderBuilder.builder().terminal(terminal);

  @AfterEach
  void close() throws IOException {
    terminal.close();
    console.close();
  }

  private String read(LineReader reader, String keys) {
    user.types(keys);
    return reader.readLine("> ");
  }

  private static FutureTask<String> inBackground(Callable<String> read) {
    var task = new FutureTask<>(read);
    new Thread(task).start();
    return task;
  }

  private static void bind(LineReader reader, String keys, Binding binding) {
    reader.getKeyMaps().get(LineReader.MAIN).bind(binding, keys);
  }

  @Test
  void theBuilderHasEveryMethodOfJLines() throws Exception {
    for (Method method : LineReaderBuilder.class.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers())) {
        assertThat(
                TwinlineReaderBuilder.class.getMethod(method.getName(), method.getParameterTypes()))
            .isNotNull();
      }
    }
  }

  @Test
  void installingAfterJLinesBuilderWasUsedIsRefused() {
    assertThatThrownBy(TwinlineReaderBuilder::install).hasMessageContaining("before its first use");
  }

  @Test
  void theKillRingOutlastsAReader() {
    assertThat(read(builder.build(), "kept\25\r")).isEmpty();
    assertThat(read(builder.build(), "\31\r")).isEqualTo("kept");
  }

  @Test
  void viModeRepeatsAChange() {
    LineReader reader = builder.build();
    reader.getKeyMaps().put(LineReader.MAIN, reader.getKeyMaps().get(LineReader.VIINS));
    assertThat(read(reader, "a b c\0330dw.\r")).isEqualTo("c");
  }

  @Test
  void promptsAreJLinesPatterns() throws Exception {
    LineReader reader = builder.build();
    var read =
        inBackground(() -> reader.readLine("%{\033[1m%}9%%> ", "[r]", (Character) null, "hi"));
    user.isAt("9%> hi").sees("   [r]").types("\r");
    assertThat(read.get()).isEqualTo("hi");
  }

  @Test
  void anUnfinishedLineContinuesWithTheParsersPromptAndIndentation() throws Exception {
    LineReader reader =
        builder
            .parser(new DefaultParser().eofOnUnclosedBracket(Bracket.CURLY, Bracket.ROUND))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%N %M> ")
            .variable(LineReader.INDENTATION, 2)
            .build();
    var read = inBackground(() -> reader.readLine("> "));
    user.types("a {\r").isAt("1 add: }>   ").types("(\r").isAt("2 add: )}>     ").types(")}\r");
    assertThat(read.get()).isEqualTo("a {\n  (\n    )}");
    assertThat(reader.getParsedLine().words()).containsExactly("a", "{", "(", ")}");
  }

  @Test
  void theUserCanInsistOnAnUnfinishedLine() {
    LineReader reader = builder.parser(new DefaultParser().eofOnUnclosedQuote(true)).build();
    assertThat(read(reader, "'open\30\r")).isEqualTo("'open");
    assertThat(read(reader, "'a\rb'\r")).isEqualTo("'a\nb'");
  }

  @Test
  void completionQuotesAsTheParserDoes() {
    LineReader reader =
        builder
            .completer(new StringsCompleter("my file", "my film", "😀x"))
            .option(Option.DISABLE_EVENT_EXPANSION, true)
            .build();
    assertThat(read(reader, "😀 my\t\r")).isEqualTo("😀 my\\ fil");
    assertThat(read(reader, "\"my f\tm\t\r")).isEqualTo("\"my film\" ");
    assertThat(read(reader, "😀\t\r")).isEqualTo("😀x ");
    assertThat(read(reader, "😀x b\2\2\t!\r")).isEqualTo("😀x !b");
  }

  @Test
  void aListShowsLabelsAndDescriptions() {
    var first = new Candidate("dir/one/", "one", null, "The first", null, null, false);
    var second = new Candidate("dir/two", "two", null, "The second", null, null, true);
    LineReader reader = builder.completer(new StringsCompleter(first, second)).build();
    assertThat(read(reader, "d\to\t\r")).isEqualTo("dir/one/");
    assertThat(user.rows()).anyMatch(row -> row.matches("one .*The first.*"));
  }

  @Test
  void withNoCompleterNoFilesAreOffered() {
    assertThat(read(builder.build(), "pom.x\t\r")).isEqualTo("pom.x");
  }

  @Test
  void tabIndentsAnEmptyRowIfAsked() {
    assertThat(read(builder.option(Option.INSERT_TAB, true).build(), "\tx\r")).isEqualTo("\tx");
  }

  @Test
  void theHighlighterSeesTheCursorAndItsColoursStay() throws Exception {
    Highlighter redBeforeCursor =
        (source, text) ->
            new AttributedStringBuilder()
                .append(source.getBuffer().upToCursor(), AttributedStyle.DEFAULT.foreground(1))
                .append(text.substring(source.getBuffer().cursor()))
                .toAttributedString();
    LineReader reader = builder.highlighter(redBeforeCursor).build();
    var read = inBackground(() -> reader.readLine("> "));
    user.types("abc\2\2").isAt("> a").until("only a in colour", () -> coloured().equals("a"));
    user.types("\r");
    assertThat(read.get()).isEqualTo("abc");
    assertThat(coloured()).isEqualTo("abc");
  }

  private String coloured() {
    Line row = console.emulator().line(0).orElseThrow();
    var text = new StringBuilder();
    for (int column = 0; column < row.length(); column++) {
      if (!row.style(column).equals(Style.PLAIN)) {
        text.appendCodePoint(row.codePoint(column));
      }
    }
    return text.toString();
  }

  @Test
  void theApplicationsHistoryIsRecalledExpandedTrimmedAndSaved(@TempDir Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve("history"), "1700000000000:old one\n");
    LineReader reader =
        builder
            .variable(LineReader.HISTORY_FILE, file)
            .variable(LineReader.HISTORY_SIZE, 2)
            .build();
    assertThat(read(reader, "\20 more\r")).isEqualTo("old one more");
    assertThat(read(reader, "sudo !!\r")).isEqualTo("sudo old one more");
    assertThat(read(reader, "\033<\r")).isEqualTo("old one more");
    assertThat(Files.readString(file)).contains(":sudo old one more\n");
    reader.getHistory().purge();
    reader.getHistory().add("fresh");
    assertThat(read(reader, "\20\20\r")).isEqualTo("fresh");
  }

  @Test
  void aSecretIsMaskedUnchangedAndNotRecorded() throws Exception {
    LineReader reader = builder.build();
    var read = inBackground(() -> reader.readLine("pw: ", '*'));
    user.isAt("pw: ").types("a\\!!").isAt("pw: ****").types("\r");
    assertThat(read.get()).isEqualTo("a\\!!");
    user.types("hidden\r");
    assertThat(reader.readLine("pw: ", '\0')).isEqualTo("hidden");
    assertThat(user.rows()).noneMatch(row -> row.contains("hidden"));
    assertThat(reader.getHistory()).isEmpty();
  }

  @Test
  void aCallbackMasksPartOfALine() {
    LineReader reader = builder.build();
    var digits =
        new MaskingCallback() {
          @Override
          public String display(String line) {
            return line.replaceAll("\\d", "#");
          }

          @Override
          public String history(String line) {
            return display(line);
          }
        };
    user.types("pin 12\r");
    assertThat(reader.readLine("> ", null, digits, null)).isEqualTo("pin 12");
    assertThat(user.rows()).startsWith("> pin ##");
    assertThat(reader.getHistory()).extracting(History.Entry::line).containsExactly("pin ##");
  }

  @Test
  void otherThreadsPrintAboveAndEditTheLine() throws Exception {
    LineReader reader = builder.build();
    var read = inBackground(() -> reader.readLine("> "));
    user.types("ab").isAt("> ab");
    assertThat(reader.isReading()).isTrue();
    reader.printAbove(new AttributedString("news", AttributedStyle.BOLD));
    console.streams().out().println("more");
    reader.getBuffer().write("c");
    reader.callWidget(LineReader.REDISPLAY);
    user.isAt("> abc");
    assertThat(user.rows()).startsWith("news", "more", "> abc");
    reader.callWidget(LineReader.ACCEPT_LINE);
    assertThat(read.get()).isEqualTo("abc");
  }

  @Test
  void aResizeDuringAReadIsNotRaisedAfterIt() throws Exception {
    BlockingQueue<Terminal.Signal> signals = new LinkedBlockingQueue<>();
    LineReader reader = builder.build();
    terminal.handle(Terminal.Signal.WINCH, signals::add);
    terminal.handle(Terminal.Signal.QUIT, signals::add);
    var read = inBackground(() -> reader.readLine("> "));
    user.isAt("> ");
    console.resize(new TerminalSize(50, 9));
    user.types("\r");
    read.get();
    // This read would raise a pending resize when its first wait runs out.
    terminal.reader().read(20);
    user.types("\34\r");
    terminal.reader().read();
    assertThat(signals).containsExactly(Terminal.Signal.QUIT);
  }

  @Test
  void ctrlDAndClosingEndTheInput() throws Exception {
    LineReader reader = builder.build();
    assertThatThrownBy(() -> read(reader, "\4")).isInstanceOf(EndOfFileException.class);
    var read = inBackground(() -> reader.readLine("2> "));
    user.isAfter("2> ");
    terminal.close();
    assertThatThrownBy(read::get).hasCauseInstanceOf(EndOfFileException.class);
  }

  @Test
  void ctrlCASignalAndAThreadInterruptAllInterrupt() {
    LineReader reader = builder.build();
    for (int way = 0; way < 3; way++) {
      String prompt = way + "> ";
      var read = new FutureTask<>(() -> reader.readLine(prompt));
      var thread = new Thread(read);
      thread.start();
      user.isAfter(prompt).types("half").isAfter(prompt + "half");
      List.<Runnable>of(
              () -> user.types("\3"), () -> terminal.raise(Terminal.Signal.INT), thread::interrupt)
          .get(way)
          .run();
      assertThatThrownBy(read::get)
          .cause()
          .isInstanceOfSatisfying(
              UserInterruptException.class,
              thrown -> assertThat(thrown.getPartialLine()).isEqualTo("half"));
    }
  }

  @Test
  void theApplicationsWidgetsMacrosAndKeysWork() {
    LineReader reader = builder.build();
    Widget sudo =
        () -> {
          reader.callWidget(LineReader.BEGINNING_OF_LINE);
          reader.getBuffer().write("sudo ");
          reader.callWidget(LineReader.ACCEPT_LINE);
          return true;
        };
    reader.getWidgets().put("sudo", sudo);
    bind(reader, KeyMap.alt('s'), new Reference("sudo"));
    bind(reader, KeyMap.ctrl('O'), new Macro("ls"));
    bind(reader, "\033OA", new Reference(LineReader.BACKWARD_CHAR));
    assertThat(read(reader, "\17\033[A-\033s")).isEqualTo("sudo l-s");
    reader.runMacro("typed ");
    assertThat(read(reader, "ahead\r")).isEqualTo("typed ahead");
  }

  @Test
  void aReplacedAcceptLineDecides() {
    LineReader reader = builder.build();
    Widget onlyLong =
        () -> {
          if (reader.getBuffer().length() > 1) {
            reader.callWidget("." + LineReader.ACCEPT_LINE);
          }
          return true;
        };
    reader.getWidgets().put(LineReader.ACCEPT_LINE, onlyLong);
    assertThat(read(reader, "a\rb\r")).isEqualTo("ab");
  }

  @Test
  void aWidgetThatThrowsIsReportedUnlessItEndsTheRead() {
    LineReader reader = builder.build();
    bind(
        reader,
        KeyMap.ctrl('O'),
        (Widget)
            () -> {
              throw reader.getBuffer().length() == 0
                  ? new EndOfFileException()
                  : new IllegalStateException("broken");
            });
    assertThat(read(reader, "a\17b\r")).isEqualTo("ab");
    user.sees("broken");
    assertThatThrownBy(() -> read(reader, "\17")).isInstanceOf(EndOfFileException.class);
  }

  @Test
  void aWidgetWithNoCommandSaysSo() {
    LineReader reader = builder.build();
    bind(reader, KeyMap.ctrl('O'), new Reference(LineReader.VISUAL_MODE));
    assertThat(read(reader, "a\17b\r")).isEqualTo("ab");
    user.sees("visual-mode is not available");
  }

  @Test
  void jlinesAutopairAndAutosuggestionWork() {
    LineReader reader = builder.build();
    var pairs = new AutopairWidgets(reader);
    pairs.enable();
    new AutosuggestionWidgets(reader).enable();
    assertThat(read(reader, "f (x\r")).isEqualTo("f (x)");
    assertThat(read(reader, "f\5\r")).isEqualTo("f (x)");
    pairs.disable();
    assertThat(read(reader, "g (\r")).isEqualTo("g (");
  }
}
