package org.twinline.examples.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.server.SshServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class SshReplTest {
  private final SshClient client = SshClient.setUpDefaultClient();
  private SshServer server;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    server = SshRepl.start(0, folder, Map.of("ada", "ada's", "bob", "bob's"));
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    client.start();
  }

  @AfterEach
  void stop() throws IOException {
    client.stop();
    server.stop(true);
  }

  @Test
  void listensOnLoopbackAndRefusesAWrongPassword() {
    assertThat(server.getBoundAddresses())
        .singleElement()
        .matches(address -> ((InetSocketAddress) address).getAddress().isLoopbackAddress());
    assertThatThrownBy(() -> logIn("ada", "bob's")).hasMessageContaining("authentication");
    assertThatThrownBy(() -> logIn("eve", "ada's")).hasMessageContaining("authentication");
  }

  @Test
  void completesResizesAndIsInterrupted() throws IOException {
    ChannelShell shell = logIn("ada", "ada's");
    assertThat(type(shell, "si\t\r", " by 24")).contains("80 by 24");
    shell.sendWindowChange(100, 30);
    assertThat(type(shell, "size\r", " by 30")).contains("100 by 30");
    type(shell, "count\r", "Counted to 1.");
    type(shell, "\3", "Stopped.");
    type(shell, "dropped", "dropped");
    assertThat(type(shell, "\3history\r", "4  history")).doesNotContain("  dropped");
    exit(shell);
  }

  @Test
  void eachUserHasAHistoryThatOutlastsTheSession() throws IOException {
    ChannelShell ada = logIn("ada", "ada's");
    type(ada, "private\r", "private");
    exit(ada);
    assertThat(type(logIn("bob", "bob's"), "history\r", "  history")).contains("1  history");
    assertThat(type(logIn("ada", "ada's"), "history\r", "  history")).contains("1  private");
  }

  private ChannelShell logIn(String user, String password) throws IOException {
    ClientSession session =
        client.connect(user, server.getHost(), server.getPort()).verify().getSession();
    session.addPasswordIdentity(password);
    session.auth().verify();
    ChannelShell shell = session.createShellChannel();
    shell.setPtyType("xterm");
    shell.open().verify();
    type(shell, "", "ssh> ");
    return shell;
  }

  /** Returns the output up to an awaited text. */
  private static String type(ChannelShell shell, String keys, String awaited) throws IOException {
    shell.getInvertedIn().write(keys.getBytes(UTF_8));
    shell.getInvertedIn().flush();
    var output = new StringBuilder();
    while (output.indexOf(awaited) < 0) {
      int next = shell.getInvertedOut().read();
      assertThat(next).as("the output after %s", output).isNotNegative();
      output.append((char) next);
    }
    return output.toString();
  }

  private static void exit(ChannelShell shell) throws IOException {
    type(shell, "exit\r", "");
    shell.waitFor(Set.of(ClientChannelEvent.CLOSED), 0);
    assertThat(shell.getExitStatus()).isZero();
  }
}
