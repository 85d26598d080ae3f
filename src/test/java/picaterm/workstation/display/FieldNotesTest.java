package picaterm.workstation.display;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.PackedTable;
import picaterm.exchange.Entry;
import picaterm.exchange.ReadOptions;
import picaterm.exchange.RecordReader;
import picaterm.record.Corpus;
import picaterm.record.PicaRecord;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;

class FieldNotesTest {
  private static final Directories ALL = Directories.standard();

  /** The handbook's archive fields that are the same as in titles. */
  private static final String SHARED =
      "0100 0200 0210 0230 1500 2240 3220 4061 4062 4201 4221 4704 4715 7001 7099";

  private static boolean hasNote(Directory directory, String number) {
    FieldDefinition field = directory.byNumber(number).orElseThrow();
    return new FieldNotes(Directories.standard(), Language.GERMAN)
        .lines(directory, field).stream()
            .filter(line -> !line.text().isEmpty())
            .findFirst()
            .filter(line -> !line.text().startsWith("In Archivalien"))
            .isPresent();
  }

  @Test
  void everyArchiveFieldHasANote() {
    String json = SiteFiles.PACKED.find("picaterm/directory/archive.json").orElseThrow().text();
    List<String> own =
        Pattern.compile("\"pica3\": \"(\\d{4})(?:-(\\d{4}))?\"")
            .matcher(json)
            .results()
            .flatMapToInt(
                range ->
                    IntStream.rangeClosed(
                        Integer.parseInt(range.group(1)),
                        Integer.parseInt(range.group(range.group(2) == null ? 1 : 2))))
            .mapToObj(number -> String.format(Locale.ROOT, "%04d", number))
            .toList();
    assertThat(own).contains("0701", "3039", "4539", "8598");
    assertThat(Stream.concat(own.stream(), Stream.of(SHARED.split(" "))))
        .filteredOn(number -> !hasNote(ALL.archive(), number))
        .isEmpty();
  }

  /** A field counts once for each record that has it. */
  @ParameterizedTest
  @CsvSource({"Aa,false", "Tp1,true"})
  void theSixtyCommonestFieldsOfTheCorpusHaveNotes(String type, boolean authority)
      throws IOException {
    Directory directory = ALL.forType(type);
    Map<String, Long> counts =
        corpus().stream()
            .filter(record -> record.isAuthority() == authority)
            .flatMap(
                record ->
                    record.fields().stream()
                        .flatMap(field -> directory.of(field).stream())
                        .map(FieldDefinition::number)
                        .distinct())
            .collect(groupingBy(number -> number, counting()));
    assertThat(
            counts.entrySet().stream()
                .sorted(
                    Map.Entry.<String, Long>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(60)
                .map(Map.Entry::getKey))
        .hasSize(60)
        .filteredOn(number -> !hasNote(directory, number))
        .isEmpty();
  }

  private static List<PicaRecord> corpus() throws IOException {
    List<PicaRecord> records = new ArrayList<>();
    for (String name :
        List.of(
            "dnb/mixed-500.dat",
            "dnb/dnb-books-24.plain",
            "dnb/zdb-serials-10.dat",
            "dnb/zdb-serials-with-holdings-10.dat",
            "gnd/gnd-mixed-100.dat",
            "gnd/gnd-mixed-10.dat.gz",
            "gnd/gnd-dump-with-one-invalid.dat.gz",
            "gnd/pairs.picaplus.txt")) {
      try (InputStream in = Files.newInputStream(Corpus.file(name))) {
        RecordReader reader = new RecordReader(name, in, ReadOptions.of(Optional.empty()));
        for (Optional<Entry> next = reader.next(); next.isPresent(); next = reader.next()) {
          next.get().record().ifPresent(records::add);
        }
      }
    }
    return records;
  }

  @ParameterizedTest
  @CsvSource({"title,Aa", "archive,Daxe", "authority,Tp1"})
  void eachNoteIsAboutKnownFieldsAndHasShortSentencesInBothLanguages(String table, String type) {
    List<List<String>> rows = PackedTable.rows("directory/notes/" + table + ".tsv", 6);
    assertThat(rows.stream().flatMap(row -> Stream.of(row.get(0).split("[ -]"))))
        .doesNotHaveDuplicates()
        .allMatch(number -> ALL.forType(type).byNumber(number).isPresent());
    assertThat(rows)
        .allSatisfy(
            row -> {
              assertThat(row.subList(1, 5))
                  .doesNotHaveDuplicates()
                  .allMatch(text -> text.endsWith(".") && text.length() <= 160)
                  .allMatch(text -> text.chars().filter(each -> each == '`').count() % 2 == 0);
              assertThat(row.get(5)).isEmpty();
            });
  }

  @Test
  void anotherNetworksDirectoryHasNone() {
    Directory foreign =
        Directory.parse(
            """
            {"fields": {"021A": {"tag": "021A", "pica3": "4000", "label": "Titel",
              "subfields": {"a": {"pica3": ""}}}}}
            """);
    assertThat(hasNote(foreign, "4000")).isFalse();
  }
}
