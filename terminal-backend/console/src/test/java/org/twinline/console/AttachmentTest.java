package org.twinline.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinline.console.contract.Await.eventually;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinline.emulator.Permission;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;

@Timeout(60)
class AttachmentTest {
  private final Console console = new Console();
  private final ByteArrayOutputStream keys = new ByteArrayOutputStream();
  private final List<TerminalSize> sizes = new CopyOnWriteArrayList<>();
  private final Pipe pipe;

  AttachmentTest() throws IOException {
    pipe = Pipe.open();
  }

  private Attachment attach(OutputStream input) {
    return console.attach(Channels.newInputStream(pipe.source()), input, sizes::add);
  }

  private void programWrites(String text) throws IOException {
    pipe.sink().write(ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  @AfterEach
  void closingLeavesNoThread() throws IOException {
    console.close();
    Screens.awaitNoThreads();
    pipe.sink().close();
  }

  @Test
  void bytesPassUntranslatedUntilTheOutputEnds() throws Exception {
    Attachment attachment = attach(keys);
    console.type("a\003\r");
    programWrites("x\ny\033[6n");
    eventually(() -> assertThat(keys.toString(UTF_8)).isEqualTo("a\003\r\033[2;3R"));
    pipe.sink().close();
    attachment.finished().get();
    assertThat(Screens.text(console)).isEqualTo("x\n y");
    console.type("z");
    assertThat(((TerminalInput.Bytes) console.terminal().read(9, 0)).bytes()).containsExactly('z');
  }

  @Test
  void aProgramThatEndsInsideASequenceSwallowsNoLaterOutput() throws Exception {
    Attachment attachment = attach(keys);
    programWrites("last\033]0;unfinished");
    pipe.sink().close();
    attachment.finished().get();
    console.feed(" words");
    assertThat(Screens.text(console)).isEqualTo("last words");
  }

  @Test
  void aTruncatedLastCharacterReachesTheNextFrame() throws Exception {
    Attachment attachment = attach(keys);
    pipe.sink().write(ByteBuffer.wrap(new byte[] {'a', (byte) 0xc3}));
    Screens.await(console, "a");
    pipe.sink().close();
    attachment.finished().get();
    assertThat(Screens.text(console)).isEqualTo("a\ufffd");
  }

  @Test
  void thePtyHearsOfEverySize() throws Exception {
    console.emulator().setPermissions(Set.of(Permission.CONTROL_WINDOW));
    attach(keys);
    eventually(() -> assertThat(sizes).containsExactly(TerminalSize.DEFAULT));
    console.resize(new TerminalSize(50, 9));
    eventually(() -> assertThat(sizes).endsWith(new TerminalSize(50, 9)));
    programWrites("\033[8;5;30t");
    eventually(() -> assertThat(sizes).endsWith(new TerminalSize(30, 5)));
  }

  @Test
  void typingNeverWaitsForAProgramThatDoesNotRead() throws Exception {
    Pipe deaf = Pipe.open();
    attach(Channels.newOutputStream(deaf.sink()));
    console.paste("x".repeat(1 << 20));
    console.type("y");
    programWrites("alive");
    Screens.await(console, "alive");
    deaf.source().close();
  }

  @Test
  void aProgramInThisProcessTakesTheKeysAlone() throws Exception {
    Pipe typed = Pipe.open();
    InputStream received = Channels.newInputStream(typed.source());
    try (Attachment attachment =
        console.attach(Channels.newOutputStream(typed.sink()), sizes::add)) {
      console.type("a\003");
      assertThat(received.readNBytes(2)).containsExactly('a', 3);
      console.resize(new TerminalSize(50, 9));
      eventually(() -> assertThat(sizes).containsExactly(TerminalSize.DEFAULT, console.size()));
      assertThat(attachment.finished()).isNotDone();
    }
    assertThat(received.read()).isEqualTo(-1);
  }

  @Test
  void onlyOnePtyAtATime() {
    Attachment first = attach(keys);
    assertThatIllegalStateException()
        .isThrownBy(() -> attach(keys))
        .withMessageContaining("still attached");
    first.close();
    assertThat(first.finished()).isCompleted();
    eventually(() -> assertThat(pipe.source().isOpen()).isFalse());
  }

  @Test
  void aFailureToReadIsReported() throws Exception {
    InputStream broken = InputStream.nullInputStream();
    broken.close();
    var reported = new CompletableFuture<Throwable>();
    console.setOnError(reported::complete);
    assertThatThrownBy(console.attach(broken, keys, sizes::add).finished()::get)
        .hasCauseInstanceOf(IOException.class);
    assertThat(reported.get()).isInstanceOf(IOException.class);
  }

  @Test
  void repliesThatNobodyReadsAreBounded() throws Exception {
    console.feed("\033[6n".repeat(200_000));
    var waiting = (TerminalInput.Bytes) console.terminal().read(Integer.MAX_VALUE, 0);
    assertThat(waiting.bytes().length).isBetween(6, 1 << 17);
  }
}
