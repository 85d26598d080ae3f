package picaterm.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.exchange.Exchange.faults;
import static picaterm.exchange.Exchange.records;
import static picaterm.exchange.Exchange.written;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
    "gnd/pairs.pica3.txt, 132, 0",
    "gnd/pairs.picaplus.txt, 132, 0",
    "other-networks/gbv-one-record-many-copies.plain, 1, 0",
    "other-networks/gbv-winibw-cp1252.picaplus.txt, 1, 0",
    "other-networks/k10plus-winibw-download.txt, 120, 0",
    "serializations/sru-response-picaxml.xml, 3, 0",
    "serializations/sru-response-ppxml.xml, 1, 0",
    "serializations/zdb-collection.picaxml.xml, 2, 0",
    "serializations/zdb-collection.ppxml.xml, 2, 0"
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two-records.plus",
        "two-records.binary",
        "two-records.import",
        "two-records.json",
        "two-records.xml",
        "two-records.ppxml",
        "ada-lovelace.dat",
        "ada-lovelace.bin",
        "ada-lovelace.json",
        "ada-lovelace.import"
      })
  void theSameRecordsAgreeAcrossTheFormats(String name) throws IOException {
    assertThat(records(file("serializations/" + name)))
        .isEqualTo(records(file("serializations/" + name.replaceAll("\\..*", ".plain"))));
  }

  @Test
  void theXmlThatLostItsOccurrencesAgreesInAllElse() throws IOException {
    assertThat(records(file("serializations/ada-lovelace.xml")).get(0).toString())
        .isEqualTo(
            records(file("serializations/ada-lovelace.plain"))
                .get(0)
                .toString()
                .replaceAll("(?m)^(....)/\\d+", "$1"));
  }

  @Test
  void aDownloadInAnotherNetworksPica3IsReadWithWarnings() throws IOException {
    byte[] file = file("other-networks/gbv-titles-with-copies.pica3.txt");
    assertThat(records(file)).hasSize(3);
    assertThat(faults(file)).isNotEmpty().allMatch(fault -> fault.startsWith("Warning"));
  }

  private static byte[] file(String name) throws IOException {
    return Files.readAllBytes(Corpus.file(name));
  }
}
