package picaterm.search.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.text.Unicode;

/**
 * Made-up titles and authority records from a small vocabulary, so that words recur. The words have
 * what folding and splitting must get right: umlauts in both Unicode forms, ß, accents, hyphens,
 * apostrophes and digits.
 */
final class MadeUpRecords {
  private static final List<String> SYLLABLES =
      List.of("mo", "os", "far", "grün", "stra", "ße", "wald", "é", "lø", "bä", "ue", "ka", "19");
  private static final List<String> JOINTS = List.of(" ", " ", " ", " ", ", ", " : ", "-", "'");
  private static final List<String> TITLE_TYPES = List.of("Aa", "Aax", "Abvz", "Oaf", "Daxe");
  private static final List<String> LANGUAGES = List.of("ger", "ger", "eng", "fre", "swe");

  private final Random random;

  MadeUpRecords(long seed) {
    random = new Random(seed);
  }

  List<PicaRecord> take(int count) {
    List<PicaRecord> records = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String stamp =
          "001A $0%d:%02d-03-2%d\n"
              .formatted(1140 + random.nextInt(4), 1 + random.nextInt(28), random.nextInt(5));
      String idn = "003@ $0" + Idn.complete(Integer.toString(990_100_000 + i)) + "\n";
      records.add(Records.record(stamp + (i % 5 == 0 ? authority(idn) : title(idn))));
    }
    return records;
  }

  private String authority(String idn) {
    return random.nextBoolean()
        ? "002@ $0Tb1\n" + idn + "029@ $a" + text(2) + "\n029A $a" + text(3) + "$b" + text(2)
        : "002@ $0Ts1\n" + idn + "041A $a" + text(2);
  }

  private String title(String idn) {
    return ("002@ $0" + pick(TITLE_TYPES) + "\n" + idn)
        + some("010@ $a" + pick(LANGUAGES))
        + ("021A $a" + text(5) + (random.nextBoolean() ? "$d" + text(4) : "") + "\n")
        + some("029A $a" + text(3))
        + some("033A $p" + text(1) + "$n" + text(2))
        + some("036E $a" + text(3))
        + "037A $aErfundener Satz\n"
        + some("044N $a" + text(2));
  }

  /** The field as a line in up to two copies, or nothing. */
  private String some(String field) {
    return (field + "\n").repeat(random.nextInt(3));
  }

  private String text(int mostWords) {
    StringBuilder text = new StringBuilder(word());
    for (int more = random.nextInt(mostWords); more > 0; more--) {
      text.append(pick(JOINTS)).append(word());
    }
    return random.nextBoolean() ? Unicode.nfd(text.toString()) : text.toString();
  }

  private String word() {
    String word =
        Stream.generate(() -> pick(SYLLABLES))
            .limit(1L + random.nextInt(3))
            .collect(Collectors.joining());
    return random.nextBoolean() ? Character.toUpperCase(word.charAt(0)) + word.substring(1) : word;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
