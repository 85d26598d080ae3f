package picaterm.workstation.command.exchange;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import picaterm.exchange.Surroundings;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;

/** Writes records into a new file of the download folder. An unfinished file is removed. */
record DownloadFolder(
    CatalogAccess access, Replies replies, Cancellation cancellation, Optional<Path> downloads) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

  /** Fills the file, and gives the message that announces it. */
  interface FileContent {
    Message write(OutputStream out, Path file) throws IOException;
  }

  /** Writes one record, or refuses it. */
  interface RecordOutput {
    void write(PicaRecord record) throws IOException;
  }

  Surroundings surroundings(int set, int total) {
    return new Surroundings(
        access.catalog().directories(), access.catalog().targets(), replies.language(), set, total);
  }

  void create(String stem, String ending, FileContent content) {
    Path file = newFile(stem, ending);
    boolean whole = false;
    try {
      Files.createDirectories(file.resolveSibling(""));
      Message done;
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, CREATE_NEW))) {
        done = content.write(out, file);
      }
      whole = true;
      replies.inform(done);
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    } catch (UncheckedIOException e) {
      throw Refusal.ofFile(file, new IOException(e.getMessage(), e));
    } finally {
      if (!whole) {
        discard(file);
      }
    }
  }

  /** How many were written. A damaged or refused record is named and skipped. */
  int export(int[] numbers, RecordOutput output) {
    int[] written = {0};
    access
        .catalog()
        .export(
            numbers,
            record -> written[0] += write(record, output) ? 1 : 0,
            replies::error,
            cancellation.progress());
    return written[0];
  }

  private boolean write(PicaRecord record, RecordOutput output) {
    try {
      output.write(record);
      return true;
    } catch (Refusal unfit) {
      replies.error(unfit.reason());
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private void discard(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      replies.warn(Refusal.ofFile(file, e).reason());
    }
  }

  private Path newFile(String stem, String ending) {
    Path folder = downloads.orElseThrow(() -> new Refusal("workstation.download.no-folder"));
    String name = stem + "-" + TIME.format(LocalDateTime.now(access.catalog().clock()));
    Path file = folder.resolve(name + "." + ending);
    for (int count = 2; Files.exists(file); count++) {
      file = folder.resolve(name + "-" + count + "." + ending);
    }
    return file;
  }
}
