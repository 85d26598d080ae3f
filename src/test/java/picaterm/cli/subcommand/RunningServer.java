package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.Waiting;
import picaterm.cli.Main;

/** The real program serving a user's default catalogue on a free port of the loopback address. */
final class RunningServer implements AutoCloseable {

  private final Process process;
  private final Path messages;
  private final int port;

  RunningServer(Path home, String... options) throws Exception {
    messages = home.resolve("server-messages");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseG1GC",
                "-XX:MaxGCPauseMillis=15",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--port",
                "0"));
    command.addAll(List.of(options));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(messages.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    builder.environment().put("HOME", home.toString());
    process = builder.start();
    Pattern address = Pattern.compile("127\\.0\\.0\\.1:(\\d+);");
    Waiting.until(() -> !process.isAlive() || address.matcher(messages()).find());
    Matcher found = address.matcher(messages());
    assertThat(found.find()).as(messages()).isTrue();
    port = Integer.parseInt(found.group(1));
  }

  int port() {
    return port;
  }

  boolean isRunning() {
    return process.isAlive();
  }

  String messages() throws IOException {
    return new String(Files.readAllBytes(messages), UTF_8);
  }

  /** SIGTERM. */
  void stop() throws InterruptedException {
    process.destroy();
    try {
      assertThat(process.waitFor(Waiting.HUNG.toSeconds(), TimeUnit.SECONDS)).as("hung").isTrue();
    } finally {
      close();
    }
  }

  /** SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
