package picaterm.catalog.state;

import java.util.Optional;
import picaterm.directory.Directories;
import picaterm.exchange.RecordWriter;
import picaterm.record.PicaRecord;
import picaterm.store.Store;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Nothing is stored that could not be exported and imported again. A record that an earlier release
 * stored beyond the limits can still be corrected, shortened and restored, but cannot grow.
 */
record SizeRule(Store store, Directories directories) {
  void require(String idn, PicaRecord record) {
    Optional<Message> excess = RecordWriter.excess(record, directories);
    if (excess.isPresent() && !wasAsLarge(idn, record)) {
      Message which =
          store.numberOf(idn).isPresent()
              ? Message.verbatim("IDN " + idn)
              : Message.of("exchange.new-record");
      throw new Refusal("exchange.not-stored", which, excess.get());
    }
  }

  private boolean wasAsLarge(String idn, PicaRecord record) {
    if (store.numberOf(idn).isEmpty()) {
      return false;
    }
    int number = store.numberOf(idn).orElseThrow();
    int length = record.toString().length();
    return store.versions(number).stream()
        .flatMap(each -> store.version(number, each.version()).stream())
        .anyMatch(
            old ->
                old.fields().size() >= record.fields().size()
                    && old.toString().length() >= length
                    && RecordWriter.excess(old, directories).isPresent());
  }
}
