package picaterm.cli.io;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import picaterm.cli.call.ClosedPipe;
import picaterm.cli.call.Console;
import picaterm.cli.call.Environment;
import picaterm.store.file.DataFile;
import picaterm.store.file.FileHeader;
import picaterm.store.file.FolderLock;
import picaterm.store.file.RedoFile;
import picaterm.text.Refusal;

/**
 * Where a subcommand's data goes: stdout for {@code -}, else a file, compressed if its name ends in
 * {@code .gz}, {@code .bz2} or {@code .zip}. A regular file is written under another name and
 * renamed by {@link #finish}. It never replaces a store or a backup.
 */
final class OutputFile implements AutoCloseable {
  static final String STDOUT = "-";

  private static final int BUFFER = 1 << 16;

  private final String name;
  private final OutputStream raw;
  private final OutputStream stream;
  private final Optional<AtomicFile> replacement;

  private OutputFile(String name, OutputStream raw, Optional<AtomicFile> replacement)
      throws IOException {
    this.name = name;
    this.raw = raw;
    this.replacement = replacement;
    stream = new BufferedOutputStream(compressed(name, raw), BUFFER);
  }

  /** The one file in books.mrc.zip is books.mrc. */
  private static OutputStream compressed(String name, OutputStream raw) throws IOException {
    int dot = Math.max(0, name.lastIndexOf('.'));
    return switch (name.substring(dot).toLowerCase(Locale.ROOT)) {
      case ".gz" -> new GZIPOutputStream(raw, BUFFER);
      case ".bz2" -> new BZip2CompressorOutputStream(new BufferedOutputStream(raw, BUFFER));
      case ".zip" -> {
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(raw, BUFFER));
        String inside = name.substring(name.lastIndexOf('/') + 1, dot);
        zip.putNextEntry(new ZipEntry(inside.isEmpty() ? "records" : inside));
        yield zip;
      }
      default -> raw;
    };
  }

  static OutputFile open(String argument, Environment environment) {
    try {
      if (argument.equals(STDOUT) || argument.equals("/dev/stdout")) {
        return new OutputFile(Console.STDOUT, environment.out(), Optional.empty());
      }
      Path file = environment.path(argument);
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        return new OutputFile(argument, Files.newOutputStream(file, WRITE), Optional.empty());
      }
      if (Files.exists(file) && holdsCatalog(file.toRealPath())) {
        throw new Refusal("cli.output-is-catalog", argument);
      }
      AtomicFile replacement = new AtomicFile(file);
      return new OutputFile(argument, replacement.stream(), Optional.of(replacement));
    } catch (IOException e) {
      throw ClosedPipe.orRefusal(argument, e);
    }
  }

  /** A store's files are known by name, since closing an open one would release its lock. */
  private static boolean holdsCatalog(Path file) throws IOException {
    return (Files.exists(file.resolveSibling(DataFile.NAME))
            && Stream.of(DataFile.NAME, RedoFile.NAME, FolderLock.NAME).anyMatch(file::endsWith))
        || (Files.isReadable(file) && FileHeader.begins(file));
  }

  OutputStream stream() {
    return stream;
  }

  boolean wouldReplace() {
    return replacement.filter(AtomicFile::hasPredecessor).isPresent();
  }

  RuntimeException fault(IOException cause) {
    return ClosedPipe.orRefusal(name, cause);
  }

  void finish() {
    try {
      stream.close();
      if (replacement.isPresent()) {
        replacement.get().finish();
      }
    } catch (IOException e) {
      throw fault(e);
    }
  }

  /** Removes what was written, unless it has been finished. */
  @Override
  public void close() {
    try (raw) {
      if (replacement.isPresent()) {
        replacement.get().close();
      }
    } catch (IOException e) {
      throw fault(e);
    }
  }
}
