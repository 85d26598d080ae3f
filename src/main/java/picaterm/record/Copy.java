package picaterm.record;

import java.util.List;
import java.util.Optional;
import picaterm.record.internal.CopyFields;

/** One copy (Exemplar): the level 2 fields of a library that share an occurrence. */
public record Copy(int number, List<Field> fields) {
  public Copy {
    fields = List.copyOf(fields);
  }

  /** The number of a copy's head line in PICA3: 7001 to 7099, then E100 to E999. */
  public static String label(int number) {
    return number < 100 ? Integer.toString(7000 + number) : "E" + number;
  }

  /** The copy's own number in the catalogue, 7800. */
  public Optional<String> epn() {
    return new PicaRecord(fields).value(CopyFields.EPN, '0');
  }

  /** The first shelfmark (Signatur), 7100 ff. */
  public Optional<String> shelfmark() {
    return CopyFields.shelfmarks(new PicaRecord(fields)).findFirst();
  }
}
