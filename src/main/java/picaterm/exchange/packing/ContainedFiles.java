package picaterm.exchange.packing;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files that a file stands for: those in it if it is a zip, else only itself. */
public final class ContainedFiles {
  private final String file;
  private final PushbackInputStream in;
  private @Nullable ZipContents zip;
  private String current = "";
  private boolean begun;

  /** The caller closes the stream. */
  public ContainedFiles(String file, InputStream in) {
    this.file = file;
    this.in = Packing.peekable(in);
  }

  /** Moves to the next file, and gives its name for messages: {@code 2024.zip/mai.dat}. */
  public Optional<String> next() {
    try {
      Optional<String> name;
      if (begun) {
        name = zip == null ? Optional.empty() : zip.next().map(each -> file + "/" + each);
      } else {
        begun = true;
        current = file;
        zip =
            Packing.of(in).orElse(null) == Packing.ZIP
                ? new ZipContents(new PackedBytes(in))
                : null;
        name = Optional.of(zip == null ? file : file + "/" + zip.first());
      }
      current = name.orElse(file);
      return name;
    } catch (IOException e) {
      throw PackingFault.refusal(current, 1, e);
    }
  }

  /** The bytes of the file that {@link #next} has named. */
  public InputStream open() {
    try {
      return zip == null ? in : zip.content();
    } catch (IOException e) {
      throw PackingFault.refusal(current, 1, e);
    }
  }
}
