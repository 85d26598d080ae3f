package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import picaterm.cli.Shell.Result;

/**
 * The real OpenSSH clients, with a configuration of their own in which "pica" is the test's server.
 */
record OpenSsh(Path home) {
  void aimAt(int port) throws IOException {
    Files.writeString(
        home.resolve("ssh-config"),
        """
        Host pica
          HostName 127.0.0.1
          Port %d
          HostKeyAlias pica
          UserKnownHostsFile "%s/known-hosts"
          GlobalKnownHostsFile /dev/null
          StrictHostKeyChecking accept-new
          IdentityFile "%s/%%r.key"
          IdentitiesOnly yes
          IdentityAgent none
          NumberOfPasswordPrompts 1
          LogLevel ERROR
        """
            .formatted(port, home, home));
  }

  /** Makes a key pair and returns the public key's file. */
  String key(String user, String type) throws Exception {
    Files.deleteIfExists(home.resolve(user + ".key"));
    assertThat(
            run("", List.of("ssh-keygen", "-q", "-t", type, "-N", "", "-f", user + ".key")).exit())
        .isZero();
    return home.resolve(user + ".key.pub").toString();
  }

  /** What the client will answer when it is asked for a password. */
  void password(String password) throws IOException {
    assertThat(
            Files.writeString(home.resolve("askpass"), "#!/bin/sh\necho '" + password + "'\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
  }

  Result client(String program, String in, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(program, "-F", "ssh-config"));
    command.addAll(List.of(arguments));
    return run(in, command);
  }

  /** A tmux server of the test's own gives the client a terminal. */
  String tmux(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("tmux", "-u", "-f", "/dev/null", "-S", "tmux"));
    command.addAll(List.of(arguments));
    return run("", command).out();
  }

  private Result run(String in, List<String> command) throws Exception {
    Path out = home.resolve("client-out");
    Path err = home.resolve("client-err");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectInput(Files.writeString(home.resolve("client-in"), in).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("SSH_ASKPASS", home.resolve("askpass").toString());
    builder.environment().put("SSH_ASKPASS_REQUIRE", "force");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).as("%s hangs", command).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Result(
        process.exitValue(),
        new String(Files.readAllBytes(out), UTF_8),
        new String(Files.readAllBytes(err), UTF_8));
  }
}
