package picaterm.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import picaterm.text.Refusal;

/**
 * Finds keymaps and screen files by a name such as {@code keymaps/winibw.keys}: in each folder in
 * turn, and last in the jar.
 */
public record SiteFiles(List<Path> folders) {
  /** Only the files that are bundled in the jar. */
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

  /** The names, without their ending, of the files in a folder such as {@code screens/masks}. */
  public List<String> list(String folder, String ending) {
    Set<String> names = new TreeSet<>();
    try {
      for (Path site : folders) {
        collect(site.resolve(folder), ending, names);
      }
      URL packed = SiteFiles.class.getResource("/" + folder);
      if (packed != null && packed.openConnection() instanceof JarURLConnection jar) {
        // The jar is the class loader's, and stays open.
        jar.getJarFile().stream()
            .map(JarEntry::getName)
            .filter(name -> name.startsWith(folder + "/") && name.endsWith(ending))
            .map(name -> name.substring(folder.length() + 1, name.length() - ending.length()))
            .filter(name -> !name.contains("/"))
            .forEach(names::add);
      } else if (packed != null) {
        collect(Path.of(packed.toURI()), ending, names);
      }
    } catch (IOException e) {
      throw Refusal.ofFile(folder, e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    return List.copyOf(names);
  }

  /**
   * Writes into the first folder, which is the user's own. The old file stays until the new is
   * whole.
   */
  public Path write(String name, String text) {
    Path file =
        folders.stream()
            .findFirst()
            .orElseThrow(() -> new Refusal("settings.no-folder"))
            .resolve(name);
    try {
      Files.createDirectories(file.resolveSibling(""));
      Path part = Files.writeString(file.resolveSibling(file.getFileName() + ".part"), text);
      return Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    }
  }

  private static void collect(Path folder, String ending, Set<String> names) throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ending)) {
        for (Path file : files) {
          String name = String.valueOf(file.getFileName());
          names.add(name.substring(0, name.length() - ending.length()));
        }
      }
    }
  }
}
