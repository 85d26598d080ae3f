package picaterm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import picaterm.cli.call.Environment;
import picaterm.cli.subcommand.Program;

/** Calls the whole program as a user with this home folder would. */
public record Shell(Path home, String terminals) {
  public record Result(int exit, String out, String err) {}

  public Shell(Path home) {
    this(home, "");
  }

  public Result call(String... arguments) {
    return pipe("", arguments);
  }

  public Result pipe(String in, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Result result = call(in.getBytes(UTF_8), out, arguments);
    return new Result(result.exit(), out.toString(UTF_8), result.err());
  }

  public Result call(byte[] in, OutputStream out, String... arguments) {
    return call(new ByteArrayInputStream(in), out, arguments);
  }

  public Result call(InputStream in, OutputStream out, String... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Environment environment =
        new Environment(
            in,
            out,
            err,
            terminals,
            Map.of("HOME", home.toString()),
            "ida",
            Optional.empty(),
            Clock.fixed(Instant.parse("2026-04-01T10:00:00Z"), ZoneOffset.UTC));
    Program program = new Program(environment);
    Thread.currentThread().setUncaughtExceptionHandler(program.crashes());
    try {
      return new Result(program.run(arguments), "", err.toString(UTF_8));
    } finally {
      Thread.currentThread().setUncaughtExceptionHandler(null);
    }
  }

  public String path(String name) {
    return home.resolve(name).toString();
  }

  public String file(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    return Files.writeString(home.resolve(name), text).toString();
  }

  /** An output on which every write fails for this reason. */
  public static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException(reason);
      }
    };
  }
}
