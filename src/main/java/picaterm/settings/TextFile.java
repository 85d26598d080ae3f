package picaterm.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picaterm.text.Refusal;

/** A small text file, and its name for messages about it. */
public record TextFile(String name, String text) {
  public static TextFile read(Path file) {
    try {
      return new TextFile(file.toString(), new String(Files.readAllBytes(file), UTF_8));
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    }
  }
}
