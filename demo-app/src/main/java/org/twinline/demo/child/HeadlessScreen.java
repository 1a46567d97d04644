package org.twinline.demo.child;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.EmulatorListener;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.PtyProcess;

/** A child's terminal with no window and no keyboard. It answers the child's queries. */
public final class HeadlessScreen {
  /** A child that asks and never reads loses the replies beyond these, and is not held up. */
  private static final int MOST_WAITING_REPLIES = 1 << 16;

  private final BlockingQueue<byte[]> replies = new LinkedBlockingQueue<>(MOST_WAITING_REPLIES);
  private final PtyProcess process;
  private final Emulator emulator;

  /** Starts the child. */
  public HeadlessScreen(Child child) throws IOException {
    process = child.start();
    emulator =
        Emulator.builder(child.size().columns(), child.size().rows())
            .permissions(child.permissions())
            .listener(new Listener())
            .build();
  }

  /** Draws the child's output until it ends, and returns its exit status. */
  public int run() throws IOException, InterruptedException {
    var replier = new Thread(this::sendReplies, "twinline-replies");
    replier.setDaemon(true);
    replier.start();
    try (process) {
      byte[] bytes = new byte[1 << 16];
      for (int count; (count = process.getInputStream().read(bytes)) >= 0; ) {
        emulator.write(bytes, 0, count);
      }
      emulator.endOfOutput();
      return process.waitFor();
    } finally {
      replier.interrupt();
    }
  }

  /** Returns the screen's rows, right-trimmed. */
  public List<String> rows() {
    return IntStream.range(0, emulator.rows()).mapToObj(emulator::rowText).toList();
  }

  private void sendReplies() {
    try {
      while (true) {
        process.getOutputStream().write(replies.take());
      }
    } catch (IOException | InterruptedException childGone) {
      replies.clear();
    }
  }

  private final class Listener implements EmulatorListener {
    @Override
    public void reply(byte[] bytes) {
      replies.offer(bytes);
    }

    @Override
    public void resized(int columns, int rows) {
      process.resize(new TerminalSize(columns, rows));
    }
  }
}
