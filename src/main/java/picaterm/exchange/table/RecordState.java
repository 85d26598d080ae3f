package picaterm.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import picaterm.directory.Directory;
import picaterm.exchange.Surroundings;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

/**
 * A fingerprint of all that a table can show of a record, by which an update sees that the record
 * has changed since its export. The headings of its links count, and their stored expansions do
 * not.
 */
final class RecordState {
  private RecordState() {}

  static String of(PicaRecord record, Surroundings around) {
    Links links = new Links(around.directories());
    Directory directory = around.directories().forType(record.type());
    Hasher hasher = Hashing.farmHashFingerprint64().newHasher();
    for (Field field : record.fields()) {
      hasher.putString(
          Links.target(field).isEmpty()
              ? field.toString()
              : links.own(directory, field) + links.heading(directory, field, around.targets()),
          UTF_8);
    }
    // The letter keeps a spreadsheet from taking it for a number.
    return "s" + hasher.hash();
  }
}
