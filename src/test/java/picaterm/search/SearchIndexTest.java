package picaterm.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.record.Corpus;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.store.Store;
import picaterm.text.Progress;
import picaterm.text.Refusal;

class SearchIndexTest {
  private static final String LETTER =
      "002@ $0Aa\n003@ $01\n021A $aBrief\n028A $92$8Drossel, Ida [Tp1]";
  private static final String PERSON = "002@ $0Tp1\n003@ $02\n028A $dIda$a";

  private Shelf shelf;

  @BeforeEach
  void open(@TempDir Path folder) {
    shelf = new Shelf(folder);
    shelf.save(LETTER);
  }

  @AfterEach
  void close() {
    shelf.close();
  }

  @Test
  void aCorrectionReplacesTheOldWordsAndADeletedRecordVanishesFromSetsToo() {
    shelf.save(LETTER.replace("Brief", "Karte"));
    assertThat(shelf.find("brief")).isEmpty();
    assertThat(shelf.find("karte")).containsExactly("1");
    shelf.sets.put(1, shelf.hits("karte"));
    shelf.delete("1");
    assertThat(shelf.hits("karte oder s1").size()).isZero();
    assertThat(shelf.index.linkingTo("2").size()).isZero();
  }

  @Test
  void aLinkFollowsItsTargetAsItArrivesChangesAndGoes() {
    assertThat(shelf.find("per drossel,ida")).containsExactly("1");
    shelf.save(PERSON + "Amsel");
    assertThat(shelf.find("per drossel")).isEmpty();
    assertThat(shelf.find("per amsel,ida")).containsExactly("2", "1");
    shelf.save(PERSON + "Amsel\n028@ $dIda$aMerle");
    assertThat(shelf.find("per merle,ida")).containsExactly("2", "1");
    shelf.delete("2");
    assertThat(shelf.find("per amsel oder merle")).isEmpty();
    assertThat(shelf.find("per drossel")).containsExactly("1");
  }

  @Test
  void aCreatorsNewNameReachesTheTitlesAboutTheWork() {
    shelf.save(
        PERSON
            + "Amsel\n\n002@ $0Tu1\n003@ $03\n022A $aNachtflug\n028R $92$4aut1\n\n002@ $0Aa\n003@ $04\n041A $93");
    assertThat(shelf.find("sw amsel nachtflug")).contains("4");
    shelf.save(PERSON + "Fink");
    assertThat(shelf.find("sw fink nachtflug")).contains("4");
    assertThat(shelf.find("sw amsel")).isEmpty();
  }

  @Test
  void linksAreFoundByTheirWholeIdn() {
    shelf.save("002@ $0Aa\n003@ $03\n099Z $922X");
    assertThat(shelf.idns(shelf.index.linkingTo("2"))).containsExactly("1");
    assertThat(shelf.idns(shelf.index.linkingTo("22x"))).containsExactly("3");
  }

  @Test
  void builtInTargetsYieldToTheStore() {
    shelf.builtIn = idn -> Optional.of(Records.record(PERSON + "Fink"));
    shelf.reopen();
    shelf.save(LETTER);
    assertThat(shelf.find("per fink")).containsExactly("1");
    shelf.save(PERSON + "Amsel");
    assertThat(shelf.find("per fink")).isEmpty();
  }

  @Test
  void aHeadingChangedBeforeACrashReachesItsLinksAtTheNextStart() {
    shelf.save(PERSON + "Amsel");
    shelf.index.close();
    shelf.put(PERSON + "Fink");
    shelf.open(Progress.NONE);
    assertThat(shelf.find("per fink")).containsExactly("2", "1");
    assertThat(shelf.find("per amsel")).isEmpty();
  }

  @Test
  void oneSaveWritesNoFileButBulkWorkIsCommittedAndNotDoneTwice() throws IOException {
    shelf.reopen();
    List<Path> before = files();
    shelf.save(PERSON + "Amsel");
    assertThat(files()).isEqualTo(before);
    shelf.put(many(600));
    shelf.index.catchUp(Progress.NONE);
    assertThat(commitData()).containsEntry("sequence", Long.toString(shelf.store.sequence()));
    shelf.index.close();
    shelf.open(
        (job, done, total) -> {
          throw new AssertionError("indexed again");
        });
    assertThat(shelf.hits("band").size()).isEqualTo(600);
  }

  @Test
  void aMissingIndexIsBuiltWithProgress() throws IOException {
    shelf.put(many(600));
    shelf.index.close();
    IOUtils.rm(shelf.indexFolder);
    List<Long> reports = new ArrayList<>();
    shelf.open((job, done, total) -> reports.add(done));
    assertThat(reports).isSorted().endsWith(601L);
    assertThat(shelf.hits("band oder brief").size()).isEqualTo(601);
  }

  @ParameterizedTest
  @CsvSource({"store, another", "rules, 0-0", "sequence, 99", "sequence, x"})
  void anIndexOfAnotherStoreOrOtherRulesOrAheadIsRebuilt(String entry, String value)
      throws IOException {
    shelf.index.close();
    Map<String, String> data = new HashMap<>(commitData());
    data.put(entry, value);
    try (Directory directory = new NIOFSDirectory(shelf.indexFolder);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.deleteAll();
      writer.setLiveCommitData(data.entrySet());
    }
    shelf.open(Progress.NONE);
    assertThat(shelf.find("brief")).containsExactly("1");
  }

  @Test
  void oneWrongByteInAnyFileIsNoticedAtTheStart() throws IOException {
    shelf.index.close();
    for (int i = 0; i < files().size(); i++) {
      Path file = files().get(i);
      byte[] bytes = Files.readAllBytes(file);
      int word = new String(bytes, ISO_8859_1).indexOf("brief");
      bytes[word >= 0 ? word : bytes.length / 2] ^= 1;
      Files.write(file, bytes);
      shelf.open(Progress.NONE);
      assertThat(shelf.find("tit brief und tst brief")).as(file.toString()).containsExactly("1");
      shelf.index.close();
    }
  }

  @Test
  void damageThatShowsOnlyInASearchIsMendedOnTheSpot() throws IOException {
    shelf.put(many(600));
    shelf.reopen();
    for (Path file : files()) {
      Files.write(file, new byte[0]);
    }
    assertThat(shelf.hits("b?").size()).isEqualTo(601);
  }

  @Test
  void aDamagedRecordKeepsNeitherTheOthersNorItsLinksFromBeingIndexed() throws IOException {
    shelf.put(PERSON + "Amsel");
    shelf.put(many(3));
    shelf.close();
    IOUtils.rm(shelf.indexFolder);
    try (Stream<Path> files = Files.list(shelf.storeFolder)) {
      for (Path file : files.toList()) {
        Files.writeString(
            file, Files.readString(file, ISO_8859_1).replace("Amsel", "Ampel"), ISO_8859_1);
      }
    }
    shelf.store = Store.open(shelf.storeFolder);
    shelf.open(Progress.NONE);
    assertThatThrownBy(() -> shelf.store.get("2")).hasMessageContaining("damaged");
    assertThat(shelf.find("band oder per drossel")).containsExactly("1002", "1001", "1000", "1");
  }

  @Test
  void aStoppedUpdateIsFinishedByTheNextSearch() {
    shelf.put(many(900));
    assertThatThrownBy(
            () ->
                shelf.index.catchUp(
                    (job, done, total) -> {
                      throw new Refusal("search.cancelled");
                    }))
        .hasMessageContaining("stopped");
    assertThat(shelf.hits("band").size()).isEqualTo(900);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRenamingThatIsStoppedHalfwayDownItsLinksIsFinishedLater(boolean byLackOfMemory) {
    shelf.save(PERSON + "Amsel\n\n002@ $0Tu1\n003@ $03\n022A $aNachtflug\n028R $92$4aut1");
    shelf.save(
        IntStream.range(1000, 1400)
            .mapToObj(idn -> "002@ $0Aa\n003@ $0" + idn + "\n041A $93")
            .collect(Collectors.joining("\n\n")));
    shelf.put(PERSON + "Fink");
    assertThatThrownBy(
            () ->
                shelf.index.catchUp(
                    (job, done, total) -> {
                      if (byLackOfMemory) {
                        throw new OutOfMemoryError("stopped");
                      }
                      throw new Refusal("search.cancelled");
                    }))
        .hasMessageContaining("stopped");
    shelf.reopen();
    assertThat(shelf.hits("sw fink nachtflug und bbg aa").size()).isEqualTo(400);
  }

  @Test
  void aSearchThatMendsTheIndexWithinATransactionLeavesOutWhatIsRolledBack() throws IOException {
    shelf.put(many(600));
    shelf.reopen();
    for (Path file : files()) {
      Files.write(file, new byte[0]);
    }
    assertThatThrownBy(
            () ->
                shelf.store.write(
                    transaction -> {
                      shelf.put(LETTER.replace("Brief", "Karte"));
                      assertThat(shelf.hits("b?").size()).isEqualTo(601);
                      throw new Refusal("search.cancelled");
                    }))
        .isInstanceOf(Refusal.class);
    assertThat(shelf.find("karte")).isEmpty();
  }

  @Test
  void aSearchThatWaitsForTheIndexCanBeCancelled() {
    shelf.put(many(900));
    Progress stopping =
        (job, done, total) -> {
          throw new Refusal("search.cancelled");
        };
    assertThatThrownBy(() -> shelf.index.catchUp(stopping)).isInstanceOf(Refusal.class);
    SearchContext cancelled = new SearchContext(set -> Optional.empty(), Scope.ALL, 1, () -> true);
    AtomicBoolean first = new AtomicBoolean(true);
    shelf.index.catchUp(
        (job, done, total) -> {
          if (first.getAndSet(false)) {
            assertThatThrownBy(() -> shelf.index.find("band", cancelled))
                .hasMessageContaining("stopped");
          }
        });
    assertThat(first).isFalse();
    assertThat(shelf.hits("band").size()).isEqualTo(900);
  }

  @ParameterizedTest
  @ValueSource(chars = {'a', 'а', 'क', 'ሀ'})
  void aLongUnknownWordIsAMissLikeAnyOther(char first) {
    StringBuilder word = new StringBuilder();
    new Random(1).ints(3000, first, first + 26).forEach(word::appendCodePoint);
    assertThat(shelf.index.browser(shelf.context(Scope.ALL, 1)).misses("tit " + word)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "neuer nordsüdkonflikt",
        "neuer nordsüdkonflikt im ostwestdialog",
        "nordsüdkonflikt im ost-west-dialog",
        "neuer nord süd konflikt im ost west"
      })
  void aPhraseFindsAHyphenatedWordInPartsAndAsOne(String phrase) {
    shelf.save("002@ $0Aa\n003@ $03\n021A $aNeuer Nord-Süd-Konflikt im Ost-West-Dialog");
    assertThat(shelf.find("tit \"" + phrase + "\"")).containsExactly("3");
    assertThat(shelf.find("tit \"dialog neuer\"")).isEmpty();
  }

  @Test
  void anIndexThatCannotBeWrittenOpensRefusesClearlyAndRecovers() throws IOException {
    shelf.index.close();
    IOUtils.rm(shelf.indexFolder);
    Files.writeString(shelf.indexFolder, "in the way");
    shelf.open(Progress.NONE);
    assertThatThrownBy(() -> shelf.hits("brief"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("all records are saved")
        .hasMessageContaining(shelf.indexFolder.toString());
    Files.delete(shelf.indexFolder);
    assertThat(shelf.find("brief")).containsExactly("1");
  }

  @Test
  void searchesRunWhileRecordsAreSaved() {
    CompletableFuture<Void> saving =
        CompletableFuture.runAsync(
            () -> IntStream.range(0, 30).forEach(i -> shelf.save(PERSON + "Amsel" + i)));
    while (!saving.isDone()) {
      assertThat(shelf.find("brief und per ida")).containsExactly("1");
    }
    saving.join();
    assertThat(shelf.find("per amsel29")).containsExactly("2", "1");
  }

  @Test
  void anEndlessValueIsIndexedByItsBeginning() {
    shelf.save("002@ $0Aa\n003@ $03\n021A $a" + "ü".repeat(40_000));
    assertThat(shelf.find("tit üü? und tst " + "ü".repeat(300))).containsExactly("3");
  }

  @Test
  void everyRealRecordIsFoundByItsIdnAndItsTitleOrName() {
    List<PicaRecord> records = Corpus.normalized("dnb/mixed-500.dat");
    shelf.put(records);
    shelf.index.catchUp(Progress.NONE);
    int named = 0;
    for (PicaRecord record : records) {
      String idn = record.idn().orElseThrow();
      assertThat(shelf.find("idn " + idn)).containsExactly(idn);
      Map<String, String> keys =
          record.isAuthority()
              ? Map.of("028A", "per", "041A", "sw", "065A", "sw")
              : Map.of("021A", "tit", "036C", "tit", "028A", "per");
      for (Map.Entry<String, String> key : keys.entrySet()) {
        // A volume brings its whole's title in $Y, and there $a is that title's author.
        String text =
            record.value(key.getKey(), 'Y').or(() -> record.value(key.getKey(), 'a')).orElse("");
        if (text.codePoints().anyMatch(Character::isLetterOrDigit)) {
          String quoted = '"' + text.replaceAll("[^\\p{L}\\p{M}\\d ]", "\\\\$0") + '"';
          assertThat(shelf.find(key.getValue() + " " + quoted)).as(quoted).contains(idn);
          assertThat(shelf.find(quoted)).as(quoted).contains(idn);
          named++;
        }
      }
    }
    assertThat(named).isGreaterThan(records.size());
  }

  private static List<PicaRecord> many(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Records.record("002@ $0Aa\n003@ $0" + (1000 + i) + "\n021A $aBand " + i))
        .toList();
  }

  private Map<String, String> commitData() throws IOException {
    try (Directory directory = new NIOFSDirectory(shelf.indexFolder)) {
      return SegmentInfos.readLatestCommit(directory).getUserData();
    }
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(shelf.indexFolder)) {
      return files.sorted().toList();
    }
  }
}
