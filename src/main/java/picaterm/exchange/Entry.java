package picaterm.exchange;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.text.Message;

/**
 * One record of a file, sound or broken.
 *
 * @param number counts the file's records from 1
 * @param line where the record begins
 * @param idn also of a broken record, if that much could be read
 * @param record empty if it cannot be used; the faults then say why
 * @param faults with the file's line numbers, sorted by place
 */
public record Entry(
    long number,
    int line,
    Optional<String> idn,
    Optional<PicaRecord> record,
    List<Diagnostic> faults,
    Source source) {
  public Entry {
    faults = List.copyOf(faults);
  }

  /** Whether an error keeps the record out. */
  public boolean isRefused() {
    return faults.stream().anyMatch(Diagnostic::isError);
  }

  /** A fault with its whole place: "Fehler: a.dat, Datensatz 2, Zeile 7, Spalte 1: …". */
  public Message describe(String file, Diagnostic fault) {
    if (source.row().isPresent()) {
      return source.row().get().describe(file, fault);
    }
    Message which =
        idn.map(known -> Message.of("exchange.record-with-idn", number, known))
            .orElseGet(() -> Message.of("exchange.record", number));
    OptionalLong offset = source.offset();
    return fault
        .severity()
        .label(
            offset.isPresent()
                ? Message.of(
                    "exchange.place-byte",
                    file,
                    which,
                    offset.getAsLong() + fault.column(),
                    fault.message())
                : Message.of(
                    "exchange.place", file, which, fault.line(), fault.column(), fault.message()));
  }
}
