package picaterm.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Account;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.text.Language;
import picaterm.workstation.AtDesk;

class IdleTest extends AtDesk {
  private static final Duration HUNG = Duration.ofMinutes(1);

  private record Listener() implements Host {
    @Override
    public int run(Visit visit) {
      try {
        return visit.in().readAllBytes().length;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public Language language() {
      return Language.ENGLISH;
    }
  }

  @Test
  void aSilentUserIsToldWhyTheyAreOut(@TempDir Path folder) throws Exception {
    KeyPair key = KeyUtils.generateKeyPair(KeyPairProvider.SSH_ED25519, 256);
    desk.catalog()
        .accounts()
        .add(
            new Account(
                new User("ida", "1140", 1, Role.READER),
                "",
                List.of(PublicKeyEntry.toString(key.getPublic()))));
    try (Server server =
            new Server(
                desk.catalog(),
                new ServerFolder(folder),
                InetSocketAddress.createUnresolved("127.0.0.1", 0),
                new Limits(1, Duration.ofSeconds(5)),
                new Listener(),
                complaint -> {});
        SshClient client = SshClient.setUpDefaultClient()) {
      client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
      client.setKeyIdentityProvider(KeyIdentityProvider.wrapKeyPairs(key));
      client.setServerKeyVerifier((session, address, hostKey) -> true);
      client.start();
      ClientSession session =
          client.connect("ida", "127.0.0.1", server.port()).verify(HUNG).getSession();
      session.auth().verify(HUNG);
      ChannelShell shell = session.createShellChannel();
      ByteArrayOutputStream told = new ByteArrayOutputStream();
      shell.setErr(told);
      shell.open().verify(HUNG);
      shell.waitFor(EnumSet.of(ClientChannelEvent.CLOSED), HUNG);
      assertThat(told.toString(UTF_8)).contains("without input");
      assertThat(shell.getExitStatus()).isOne();
    }
  }
}
