package picaterm.exchange.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static picaterm.exchange.marc.MarcSamples.title;
import static picaterm.exchange.marc.MarcSamples.utf8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.directory.Directories;
import picaterm.exchange.Entry;
import picaterm.exchange.Exchange;
import picaterm.exchange.ReadOptions;
import picaterm.exchange.RecordReader;
import picaterm.exchange.SruResponse;
import picaterm.exchange.io.PendingEntry;
import picaterm.record.Corpus;
import picaterm.text.Language;
import picaterm.text.Unicode;

class MarcReadingTest {
  private static final String MOOS = iso("1", 'a', "Moos");
  private static final String FARN = iso("2", 'a', "Farn");

  @ParameterizedTest
  @CsvSource({
    "marc/dnb-online-2025.xml, 82, 0",
    "marc/dnb-titles-2016.mrc, 499, 0",
    "marc/zdb-titles.mrc, 7, 1",
    "marc/zdb-holdings.mrc, 292, 1",
    "marc/gnd-oai-person.xml, 1, 0",
    "gnd/ada-lovelace.mrc, 1, 0",
    "gnd/gnd-dump.mrc.gz, 8, 0",
    "marc/oai-zdb-marc.xml, 50, 0",
    "marc/sru-dnb-a.xml, 5, 0",
    "marc/sru-zdb-holdings-2025.xml, 53, 0"
  })
  void realFilesHaveTheirCount(String name, int sound, int broken) throws IOException {
    byte[] file = Files.readAllBytes(Corpus.file(name));
    assertThat(Exchange.faults(file))
        .filteredOn(each -> each.contains("breaks off"))
        .hasSize(broken);
    assertThat(Exchange.records(file)).hasSize(sound);
  }

  @Test
  void theBytesOfEachRecordDecideItsEncoding() {
    assertThat(
            read(iso("1", 'a', utf8("Mühle")), iso("2", ' ', "M\u00E8uhle \u00A1\u00E2od\u00E2z")))
        .containsExactly("Mühle", "Mühle Łódź");
    assertThat(read(iso("1", ' ', "\u001B(NlES\u001B(B &#x20AC;"))).containsExactly("Лес €");
    assertThat(read(iso("1", ' ', utf8("Mühle")), iso("2", 'a', "M\u00E8uhle")))
        .hasSize(3)
        .startsWith("Mühle", "Mühle")
        .last()
        .asString()
        .contains("2 records are not in the encoding");
  }

  @Test
  void aFileThatAShellHasWrittenAsUtf16IsRead() {
    String text = new String(iso("1", 'a', utf8("Mühle")).getBytes(ISO_8859_1), UTF_8);
    assertThat(read(text.repeat(2000).getBytes(UTF_16), ReadOptions.of(Optional.empty())))
        .hasSize(2000)
        .containsOnly("Mühle");
  }

  @Test
  void latin1IsRefusedUntilItIsNamed() {
    String file = iso("1", 'a', "Bär");
    assertThat(read(file)).singleElement().asString().contains("245", "not valid UTF-8");
    ReadOptions named =
        new ReadOptions(Optional.empty(), Optional.of(ISO_8859_1), Directories.standard());
    assertThat(read(file.getBytes(ISO_8859_1), named)).containsExactly("Bär");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "\r\n", "\0\0 ", "\u00EF\u00BB\u00BF"})
  void whatStandsBetweenRecordsIsSkipped(String between) throws IOException {
    assertThat(read(MOOS, between, FARN, between)).containsExactly("Moos", "Farn");
    byte[] packed = Exchange.gzip((MOOS + between).repeat(3000).getBytes(ISO_8859_1));
    assertThat(Exchange.records(packed)).hasSize(3000);
  }

  @Test
  void wrongLengthsAndALostRecordEndLoseNothing() {
    assertThat(read("99999" + MOOS.substring(5), FARN)).containsExactly("Moos", "Farn");
    assertThat(read(MOOS.replace("\u001D", ""), FARN)).containsExactly("Moos", "Farn");
    assertThat(read(MOOS.replace("Moos", "Moosbuch"), FARN))
        .containsExactly(
            "Moosbuch",
            "Farn",
            "record 1 has wrong lengths in its directory and was read by its field ends");
  }

  @Test
  void aCutOffRecordIsNamedAndTheNextIsRead() {
    assertThat(read(MOOS, FARN.substring(0, FARN.length() - 4), MOOS))
        .containsExactly(
            "Moos",
            "Error: f, record 2 (IDN 2), byte 81: the record breaks off after 76 bytes",
            "Moos");
  }

  @Test
  void marcXmlHasAnyPrefixAndNeedsNoCollection() {
    String prefixed = title("2", "Farn\n   und Moos").replaceAll("<(/?)", "<$1m:");
    assertThat(read(title("1", "Moos"), prefixed)).containsExactly("Moos", "Farn und Moos");
    assertThat(read("<c><collection><!-- ", title("9", "No"), "-->", prefixed, "</collection></c>"))
        .containsExactly("Farn und Moos");
  }

  @Test
  void aRecordThatIsNotWellFormedDoesNotEndTheFile() {
    List<String> read =
        read(
            "<collection>\n",
            title("1", "Moos & Farn"),
            title("2", "Moos\u0007"),
            title("3", "Moos").substring(0, 150),
            title("4", "Farn"),
            "</collection>");
    assertThat(read).hasSize(4).endsWith("Farn");
    assertThat(read.get(0)).contains("record 1 (IDN 1), line 2, column ", "not well-formed");
    assertThat(read.get(2)).contains("record 3 (IDN 3), line 4", "breaks off");
  }

  @Test
  void aRecordOverTheLimitIsRefusedAndTheNextIsRead() {
    assertThat(read(title("1", "<![CDATA[x]]>".repeat(700_000)), title("2", "Farn")))
        .hasSize(2)
        .endsWith("Farn");
    assertThat(read(MOOS.replace("Moos", "x".repeat(4_100_000)), FARN)).hasSize(2).endsWith("Farn");
  }

  @Test
  void deletedOaiRecordsAreNamedOnce() {
    assertThat(
            read(
                "<OAI-PMH><record><header status='deleted'><identifier>oai:x/7</identifier>",
                "</header></record><record><header/><metadata>",
                title("1", "Moos"),
                "</metadata></record></OAI-PMH>"))
        .containsExactly(
            "Moos", "a record is reported as deleted (7); nothing is deleted here for that");
  }

  @Test
  void sruHitsAreUnpackedAndKeepTheirPosition() {
    String pica =
        "<record><datafield tag='021A'><subfield code='a'>Farn</subfield></datafield></record>";
    String response =
        sru(
            hit(11, escaped("<?xml version='1.0'?>" + title("1", "Moos &amp; Farn"))),
            hit(12, "<diagnostic><message>Not available</message></diagnostic>"),
            hit(14, "<![CDATA[" + pica + "]]>"));
    assertThat(read(response)).hasSize(3).contains("Moos & Farn", "Farn");
    List<Entry> entries =
        SruResponse.read("s", new ByteArrayInputStream(response.getBytes(UTF_8))).entries();
    assertThat(entries).extracting(Entry::number).containsExactly(11L, 12L, 14L);
    assertThat(entries).extracting(Entry::isRefused).containsExactly(false, true, false);
  }

  @Test
  void anSruHitHasTheHoldingsThatFollowItsTitle() throws IOException {
    byte[] file = Files.readAllBytes(Corpus.file("marc/sru-dnb-a.xml"));
    assertThat(SruResponse.read("s", new ByteArrayInputStream(file)).entries())
        .extracting(entry -> entry.record().orElseThrow().fields("203@").size())
        .containsExactly(2, 1);
  }

  @Test
  void holdingsFindTheirTitleWhicheverRecordIsConvertedFirst() {
    String holdings = MarcSamples.iso("ny  a", "001 7", "003 DE-101");
    String authority = MarcSamples.iso("nz  a", "001 8", "003 DE-101", "150   $aMoos");
    String broken = MarcSamples.iso("nam a", "001 3", "003 DE-101", "245 10$ Moos");
    byte[] file =
        String.join("", MOOS, FARN, holdings, authority, holdings, broken, holdings, MOOS, holdings)
            .getBytes(ISO_8859_1);
    RecordReader reader =
        new RecordReader("f", new ByteArrayInputStream(file), ReadOptions.of(Optional.empty()));
    List<PendingEntry> lastFirst = new ArrayList<>();
    for (Optional<PendingEntry> next = reader.nextPending();
        next.isPresent();
        next = reader.nextPending()) {
      lastFirst.add(0, next.get());
    }
    List<String> idns = new ArrayList<>();
    for (PendingEntry pending : lastFirst) {
      idns.add(
          0,
          pending.entry().get().record().map(read -> read.idn().orElse("none")).orElse("broken"));
    }
    assertThat(idns).containsExactly("1", "2", "2", "8", "2", "broken", "none", "1", "1");
  }

  @Test
  void aResponseWithoutRecordsSaysWhatItHolds() {
    assertThatThrownBy(() -> read(sru(hit(1, "<dc><title>Moos</title></dc>"))))
        .hasMessageContaining("Dublin Core");
    assertThatThrownBy(() -> read(sru("<diagnostic><message>Bad index</message></diagnostic>")))
        .hasMessage("f: the server reports: Bad index");
    assertThat(read(sru())).isEmpty();
  }

  private static String sru(String... content) {
    return "<searchRetrieveResponse><numberOfRecords>20</numberOfRecords>"
        + String.join("", content)
        + "</searchRetrieveResponse>";
  }

  private static String hit(int position, String data) {
    return "<record><recordData>%s</recordData><recordPosition>%d</recordPosition></record>"
        .formatted(data, position);
  }

  private static String escaped(String xml) {
    return xml.replace("&", "&amp;").replace("<", "&lt;");
  }

  private static String iso(String idn, char scheme, String title) {
    return MarcSamples.iso("nam " + scheme, "001 " + idn, "003 DE-101", "245 10$a" + title);
  }

  private static List<String> read(String... bytes) {
    return read(String.join("", bytes).getBytes(ISO_8859_1), ReadOptions.of(Optional.empty()));
  }

  /** Each record's title or first fault, and then the remarks. */
  private static List<String> read(byte[] file, ReadOptions options) {
    RecordReader reader = new RecordReader("f", new ByteArrayInputStream(file), options);
    List<String> found = new ArrayList<>();
    for (Optional<Entry> next = reader.next(); next.isPresent(); next = reader.next()) {
      Entry entry = next.get();
      found.add(
          entry
              .record()
              .map(record -> Unicode.nfc(record.value("021A", 'a').orElseThrow()))
              .orElseGet(() -> Language.ENGLISH.say(entry.describe("f", entry.faults().get(0)))));
    }
    reader.remarks().forEach(remark -> found.add(Language.ENGLISH.say(remark)));
    return found;
  }
}
