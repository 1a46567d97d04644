package org.twinline.examples.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;

/** Serves a REPL on the loopback address. Its arguments are the names of its users. */
public final class SshRepl {
  private SshRepl() {}

  /** Makes up a password for each user, and serves until the process is ended. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Map<String, String> passwords = new TreeMap<>();
    for (String user : arguments.length == 0 ? List.of("ada", "bob") : List.of(arguments)) {
      byte[] secret = new byte[12];
      new SecureRandom().nextBytes(secret);
      passwords.put(user, Base64.getUrlEncoder().encodeToString(secret));
    }
    Path folder = Path.of(System.getProperty("user.home"), ".twinline-ssh-example");
    try (SshServer server = start(Integer.getInteger("port", 2222), folder, passwords)) {
      passwords.forEach(
          (user, password) ->
              System.out.printf(
                  "ssh -p %d %s@%s   password: %s%n",
                  server.getPort(), user, server.getHost(), password));
      Thread.currentThread().join();
    }
  }

  /** Starts a server that keeps its host key, and each user's history, in a folder. */
  static SshServer start(int port, Path folder, Map<String, String> passwords) throws IOException {
    for (String user : passwords.keySet()) {
      if (!user.matches("\\w[\\w.-]*")) {
        throw new IllegalArgumentException("A user's name must also suit a file, unlike " + user);
      }
    }
    Files.createDirectories(folder);
    SshServer server = SshServer.setUpDefaultServer();
    server.setHost(InetAddress.getLoopbackAddress().getHostAddress());
    server.setPort(port);
    server.setKeyPairProvider(new SimpleGeneratorHostKeyProvider(folder.resolve("host.key")));
    // By default MINA would also let in the keys of the account that runs the server.
    server.setPublickeyAuthenticator(null);
    server.setPasswordAuthenticator(
        (user, password, session) -> {
          String expected = passwords.get(user);
          return expected != null
              && MessageDigest.isEqual(expected.getBytes(UTF_8), password.getBytes(UTF_8));
        });
    server.setShellFactory(
        channel ->
            new ShellSession(folder.resolve(channel.getSession().getUsername() + ".history")));
    server.start();
    return server;
  }
}
