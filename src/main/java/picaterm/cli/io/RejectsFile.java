package picaterm.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import picaterm.cli.call.Environment;
import picaterm.exchange.io.Original;

/** The file that refused records go to as they were read, to be mended and loaded later. */
final class RejectsFile implements AutoCloseable {
  private final OutputFile file;
  private String opening = "";
  private String closing = "";

  RejectsFile(String name, Environment environment) {
    file = OutputFile.open(name, environment);
  }

  void add(Original record) {
    if (!record.opening().equals(opening)) {
      write((closing + record.opening()).getBytes(UTF_8));
      opening = record.opening();
      closing = record.closing();
    }
    write(record.bytes());
  }

  private void write(byte[] bytes) {
    try {
      file.stream().write(bytes);
    } catch (IOException e) {
      throw file.fault(e);
    }
  }

  @Override
  public void close() {
    try (file) {
      write(closing.getBytes(UTF_8));
      file.finish();
    }
  }
}
