package picaterm.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import picaterm.cli.call.Environment;
import picaterm.exchange.Entry;

/** The file that refused records go to as they were read, to be mended and loaded later. */
final class RejectsFile implements AutoCloseable {
  private final OutputFile file;

  RejectsFile(String name, Environment environment) {
    file = OutputFile.open(name, environment);
  }

  void add(Entry entry) {
    try {
      file.stream().write(entry.source().text().getBytes(UTF_8));
    } catch (IOException e) {
      throw file.fault(e);
    }
  }

  @Override
  public void close() {
    try (file) {
      file.finish();
    }
  }
}
