package picaterm.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.record.Records;
import picaterm.store.Change;
import picaterm.text.Message;
import picaterm.text.Progress;

/**
 * A catalogue of made-up records as format 1 wrote it. The file is never made anew; a new format
 * adds its own.
 */
class EarlierFormatsTest {
  private static final User IDA = new User("ida", "1140", 1);

  @Test
  void aCatalogueInFormat1OpensWhole(@TempDir Path folder) throws IOException {
    try (InputStream in =
        new GZIPInputStream(EarlierFormatsTest.class.getResourceAsStream("format-1.db.gz"))) {
      Files.copy(in, folder.resolve("store.db"));
    }
    try (Catalog catalog = Catalog.open(folder, Clock.systemUTC(), Progress.NONE)) {
      List<Message> findings = new ArrayList<>();
      catalog.verify(false, findings::add, Progress.NONE);
      assertThat(findings).isEmpty();
      assertThat(catalog.count()).isEqualTo(2);
      assertThat(catalog.get(2).orElseThrow().record())
          .isEqualTo(
              Records.record(
                  """
          001A $01140:01-03-26
          001B $09999:01-03-26$t09:00:00.000
          001D $01140:01-03-26
          002@ $0Aa
          003@ $09080500011
          011@ $a1951
          021A $aFarn$d東京
          028A $99900000102$4aut
          037A $aErfundener Beispielsatz
          101@ $a1
          201B/01 $001-03-26$t09:00:00.000
          203@/01 $09433000013
          208@/01 $a01-03-26$bx
          209A/01 $aA 1$x00
          """));
      assertThat(catalog.find("per amsel und tit farn und sig \"a 1\"", IDA).stream())
          .containsExactly(2);
      assertThat(catalog.history().versions(2))
          .map(version -> version.change().kind())
          .containsExactly(Change.Kind.ENTERED, Change.Kind.CORRECTED, Change.Kind.BATCH);
      assertThat(catalog.history().content(2, 1).orElseThrow().value("011@", 'a')).contains("1950");
      assertThat(catalog.history().deleted().stream()).containsExactly(3);
      assertThat(catalog.accounts().all())
          .containsExactly(
              new Account(
                  new User("otto", "1250", 2, Role.CATALOGUER), "no hash", List.of("no key")));
      assertThat(catalog.drafts().waiting(IDA))
          .singleElement()
          .satisfies(
              kept -> {
                assertThat(kept.text()).isEqualTo("4000 Halb getippt");
                assertThat(kept.draft().base()).isEqualTo(catalog.get(2));
              });
      assertThat(catalog.batches().undo(IDA, Progress.NONE).restored()).isOne();
      assertThat(catalog.save(Draft.NEW, "0500 Aa\n1100 2026\n4000 Neu", IDA))
          .isInstanceOfSatisfying(
              SaveResult.Saved.class, saved -> assertThat(saved.record().number()).isEqualTo(4));
    }
  }
}
