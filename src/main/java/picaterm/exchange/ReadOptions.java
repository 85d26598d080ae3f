package picaterm.exchange;

import java.nio.charset.Charset;
import java.util.Optional;
import picaterm.directory.Directories;

/** How to read a file. A format or encoding that is not named is told from the content. */
public record ReadOptions(
    Optional<Format> format, Optional<Charset> encoding, Directories directories) {
  public static ReadOptions of(Optional<Format> format) {
    return new ReadOptions(format, Optional.empty(), Directories.standard());
  }
}
