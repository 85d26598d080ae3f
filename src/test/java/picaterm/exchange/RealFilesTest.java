package picaterm.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static picaterm.exchange.Exchange.faults;
import static picaterm.exchange.Exchange.records;
import static picaterm.exchange.Exchange.written;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.record.Corpus;

class RealFilesTest {
  @ParameterizedTest
  @CsvSource({
    "dnb/dbsm-copies-i.plain, 172, 0",
    "dnb/dbsm-copies-viii.plain, 79, 0",
    "dnb/dnb-books-24.plain, 24, 1",
    "dnb/zdb-serials-10.dat, 10, 0",
    "dnb/zdb-serials-with-holdings-10.dat, 10, 0",
    "gnd/gnd-dump-with-one-invalid.dat.gz, 12, 1",
    "gnd/gnd-mixed-10.dat.gz, 10, 0",
    "gnd/gnd-mixed-100.dat, 100, 0",
    "other-networks/gbv-one-record-many-copies.plain, 1, 0"
  })
  void everyRecordIsRead(String name, int records, int faults) throws IOException {
    assertThat(faults(file(name))).hasSize(faults);
    assertThat(records(file(name))).hasSize(records);
  }

  @ParameterizedTest
  @CsvSource({
    "dnb/mixed-500.dat, NORMALIZED",
    "serializations/line-with-u0085.dat, NORMALIZED",
    "serializations/two-records.plain, PLAIN"
  })
  void aFileGoesOutAsItCameIn(String name, Format format) throws IOException {
    assertThat(written(format, records(file(name)))).isEqualTo(file(name));
  }

  @Test
  void theSameRecordsAgreeAcrossTheFormats() throws IOException {
    assertThat(records(file("serializations/two-records.plus")))
        .isEqualTo(records(file("serializations/two-records.plain")));
    assertThat(records(file("serializations/ada-lovelace.dat")))
        .isEqualTo(records(file("serializations/ada-lovelace.plain")));
  }

  @ParameterizedTest
  @CsvSource({
    "gnd/gnd-dump.mrc.gz, MARC",
    "serializations/ada-lovelace.bin, 1D",
    "serializations/two-records.import, 1D",
    "serializations/two-records.json, JSON",
    "serializations/two-records.ppxml, XML"
  })
  void otherFormatsAreNamedAndNotMisread(String name, String kind) throws IOException {
    byte[] file = file(name);
    assertThatThrownBy(() -> records(file)).hasMessageContaining(kind);
  }

  private static byte[] file(String name) throws IOException {
    return Files.readAllBytes(Corpus.file(name));
  }
}
