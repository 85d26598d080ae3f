package picaterm.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picaterm.text.Refusal;

/**
 * Finds keymaps and screen files by a name such as {@code keymaps/winibw.keys}: in each folder in
 * turn, and last in the jar.
 */
public record SiteFiles(List<Path> folders) {
  /** Only the files that are packed into the program. */
  public static final SiteFiles PACKED = new SiteFiles(List.of());

  public SiteFiles {
    folders = List.copyOf(folders);
  }

  public Optional<TextFile> find(String name) {
    for (Path folder : folders) {
      Path file = folder.resolve(name);
      if (Files.isRegularFile(file)) {
        return Optional.of(TextFile.read(file));
      }
    }
    try (InputStream packed = SiteFiles.class.getResourceAsStream("/" + name)) {
      return packed == null
          ? Optional.empty()
          : Optional.of(new TextFile(name, new String(packed.readAllBytes(), UTF_8)));
    } catch (IOException e) {
      throw Refusal.ofFile(name, e);
    }
  }
}
