package picaterm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import picaterm.exchange.Entry;

/** The file that refused records go to as they were read, to be mended and loaded later. */
final class Rejects implements AutoCloseable {
  private final OutputFile file;

  Rejects(String name, Environment environment) {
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
