package org.twinline.tty;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;

/** Reads on a virtual thread, while another that needs the only carrier prints. */
final class VirtualThreadProbe {
  private VirtualThreadProbe() {}

  public static void main(String[] arguments) throws Exception {
    System.setProperty("jdk.virtualThreadScheduler.parallelism", "1");
    System.setProperty("jdk.virtualThreadScheduler.maxPoolSize", "1");
    var threads =
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    try (var readline = Readline.open(Tty.system())) {
      Future<String> line = threads.submit(() -> readline.readLine("> "));
      threads.submit(() -> readline.println("the carrier is free")).get();
      readline.println("read: " + line.get());
      var ending = new CompletableFuture<String>();
      threads.execute(
          () ->
              ending.complete(readline.read(ReadRequest.prompt("> ")).getClass().getSimpleName()));
      threads.submit(() -> {}).get();
      threads.shutdownNow();
      readline.println("interrupted: " + ending.get());
    }
  }
}
