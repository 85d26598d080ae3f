package picaterm.catalog.copies;

import java.util.Optional;
import picaterm.directory.Directories;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.text.Message;

/**
 * A record with copies must not get a type that allows none, such as {@code 0500 Ac} or {@code 005
 * Tp1}: their libraries could no longer correct them.
 */
public final class CopyTypeRule {
  private CopyTypeRule() {}

  public static int copies(PicaRecord record) {
    return record.holdings().stream().mapToInt(block -> block.copies().size()).sum();
  }

  /** The reason, if the new type is such a type and the old one was not. */
  public static Optional<Message> between(
      PicaRecord before, PicaRecord after, Directories directories) {
    boolean barred =
        after.isAuthority()
            ? !before.isAuthority()
            : RecordType.of(after).isMultipart()
                && !RecordType.of(before).isMultipart()
                && !directories.hasForeignTitles();
    return barred
        ? Optional.of(
            Message.of(
                "catalog.type-bars-copies", after.type(), after.isAuthority() ? "005" : "0500"))
        : Optional.empty();
  }
}
