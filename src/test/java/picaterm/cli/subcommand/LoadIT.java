package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.core.CoreModuleProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;

/**
 * Many typists at one server, which is backed up and then killed amid their work. It asserts that
 * nothing is lost, and only prints the times. {@code docs/server.md} has the long run.
 */
class LoadIT {
  private static final int USERS = Integer.getInteger("users", 8);
  private static final int SECONDS = Integer.getInteger("seconds", 5);

  /** Milliseconds from one key's echo to the next key, on average. */
  private static final int PACE = Integer.getInteger("pace", 5);

  /** Milliseconds spent on reading the result of each search, on average. */
  private static final int REST = Integer.getInteger("rest", 0);

  private static final int USERS_PER_RECORD = 4;
  private static final int TITLES = Integer.getInteger("titles", 200);

  /** So many records are changed by {@code ers}, and as many imported, while the users work. */
  private static final int JOBS = Integer.getInteger("jobs", 0);

  @Test
  void noAcknowledgedSaveIsLost(@TempDir Path home) throws Exception {
    Shell shell = new Shell(home);
    KeyPair key = KeyUtils.generateKeyPair(KeyPairProvider.SSH_ED25519, 256);
    String keyFile = shell.file("key.pub", PublicKeyEntry.toString(key.getPublic()));
    shell.pipe(
        IntStream.range(0, TITLES)
            .mapToObj(
                n ->
                    "002@ $0Aa\n011@ $a1950\n021A $aBuch b%d wort%d\n"
                        .formatted(n, n % Typist.WORDS))
            .collect(Collectors.joining("\n")),
        "import",
        "-");
    if (JOBS > 0) {
      assertThat(shell.pipe(books("Altbestand"), "import", "-").exit()).isZero();
    }
    String delivery = shell.file("delivery.pp", books("Zugang"));
    List<Typist> typists = new ArrayList<>();
    List<String> beforeBackup;
    try (RunningServer server = new RunningServer(home);
        SshClient client = SshClient.setUpDefaultClient()) {
      client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
      client.setKeyIdentityProvider(KeyIdentityProvider.wrapKeyPairs(key));
      client.setServerKeyVerifier((session, address, hostKey) -> true);
      CoreModuleProperties.TCP_NODELAY.set(client, true);
      client.start();
      for (int n = 0; n < USERS; n++) {
        shell.call("user", "add", "u" + n, "--role", "cataloguer", "--key", keyFile);
        typists.add(new Typist(client, server.port(), n, n / USERS_PER_RECORD, PACE, REST));
      }
      CountDownLatch warm = new CountDownLatch(USERS);
      List<CompletableFuture<Void>> work =
          typists.stream()
              .map(
                  typist ->
                      CompletableFuture.runAsync(
                          () -> typist.work(warm), job -> new Thread(job).start()))
              .toList();
      warm.await();
      typists.forEach(Typist::forgetTimes);
      if (JOBS > 0) {
        String script = "f tit altbestand\ners 4000 \"Altbestand\" \"Magazin\"\nj\n";
        CompletableFuture.allOf(
                job("ers", () -> shell.pipe(script, "run")),
                job("import", () -> shell.call("import", delivery)))
            .join();
      }
      Thread.sleep(SECONDS * 500L);
      beforeBackup = acknowledged(typists);
      assertThat(shell.call("backup", shell.path("backup")).exit()).isZero();
      Thread.sleep(SECONDS * 500L);
      assertThat(work).as("typists who gave up").noneMatch(CompletableFuture::isDone);
      typists.forEach(Typist::expectEnd);
      server.close();
      work.forEach(CompletableFuture::join);
    }
    List<String> saved = acknowledged(typists);
    assertThat(saved).hasSizeGreaterThanOrEqualTo(USERS);
    Set<String> values = lastValues(shell);
    assertThat(saved).allMatch(values::contains);
    for (String word : List.of("Magazin", "Zugang")) {
      assertThat(values.stream().filter(value -> value.startsWith(word)).count()).isEqualTo(JOBS);
    }
    assertThat(shell.call("check").exit()).isZero();
    shell.call("restore", "--force", shell.path("backup"));
    assertThat(beforeBackup).allMatch(lastValues(shell)::contains);
    System.out.printf(
        "%d users, %d acknowledged saves, %d clashes%nkeystroke %s%nsearch    %s%nsave      %s%n",
        USERS,
        saved.size(),
        typists.stream().mapToInt(Typist::clashes).sum(),
        spread(typists, Typist.Step.KEY),
        spread(typists, Typist.Step.SEARCH),
        spread(typists, Typist.Step.SAVE));
  }

  private static String books(String word) {
    return IntStream.range(0, JOBS)
        .mapToObj(n -> "002@ $0Aa\n011@ $a1950\n021A $a%s n%d\n".formatted(word, n))
        .collect(Collectors.joining("\n"));
  }

  /** Makes a call that goes through the server, and prints how long it took. */
  private static CompletableFuture<Void> job(String name, Supplier<Shell.Result> call) {
    return CompletableFuture.runAsync(
        () -> {
          long start = System.nanoTime();
          Shell.Result result = call.get();
          assertThat(result.exit()).as(result.err()).isZero();
          System.out.printf("%s of %d: %.0f s%n", name, JOBS, (System.nanoTime() - start) / 1e9);
        },
        task -> new Thread(task).start());
  }

  private static List<String> acknowledged(List<Typist> typists) {
    return typists.stream().flatMap(typist -> typist.acknowledged().stream()).toList();
  }

  private static String spread(List<Typist> typists, Typist.Step step) {
    double[] times =
        typists.stream()
            .flatMap(typist -> typist.times(step).stream())
            .mapToDouble(nanos -> nanos / 1e6)
            .sorted()
            .toArray();
    return times.length == 0
        ? "none"
        : "%d: median %.1f ms, p99 %.1f ms, longest %.0f ms"
            .formatted(
                times.length,
                times[times.length / 2],
                times[times.length * 99 / 100],
                times[times.length - 1]);
  }

  /** The last $a of every field in the catalogue. */
  private static Set<String> lastValues(Shell shell) {
    return shell
        .call("export", "--to", "plain")
        .out()
        .lines()
        .map(line -> line.replaceFirst("^.*\\$a", ""))
        .collect(Collectors.toSet());
  }
}
