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

  private static final List<String> ROLES = List.of("aut1", "widm", "kom1");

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
    String names =
        switch (random.nextInt(4)) {
          case 0 -> "002@ $0Tb1\n029@ $a" + text(2) + "\n029A $a" + text(3) + "$b" + text(2);
          case 1 -> "002@ $0Tp1\n028@ $P" + text(2) + "\n028A $d" + word() + "$a" + word();
          case 2 -> "002@ $0Tu1\n022A $a" + text(3) + "\n028R $a" + word() + "$4" + pick(ROLES);
          default -> "002@ $0Ts1\n041A $a" + text(2);
        };
    return (names + "\n" + idn)
        + some("004B $a" + pick(List.of("piz", "kiz", "saz")))
        + some("006Y $Serfunden$0" + digits(8))
        + some("007K $aerfunden$0" + digits(5))
        + some("008A $a" + pick(List.of("f", "s")))
        + some("042A $a" + digits(1) + "." + digits(1) + "p");
  }

  private String title(String idn) {
    return ("002@ $0" + pick(TITLE_TYPES) + "\n" + idn)
        + some("010@ $a" + pick(LANGUAGES))
        + ("021A $a" + text(5) + (random.nextBoolean() ? "$d" + text(4) : "") + "\n")
        + some("029A $a" + text(3))
        + some("033A $p" + text(1) + "$n" + text(2))
        + some("036E $a" + text(3))
        + "037A $aErfundener Satz\n"
        + some("044N $a" + text(2))
        + description()
        + copy();
  }

  private String description() {
    return some("001B $01140:" + day() + "$t10:00:00.000")
        + some("004A $0" + pick(List.of("0", "978-0")) + "-00-" + digits(6) + "-" + digits(1))
        + some("005A $00000-" + digits(4))
        + some("006Z $099999" + digits(2) + "-1")
        + some("009@ $a" + day() + "$b" + pick(List.of("a", "g")))
        + some("009Q $uhttps://www.example.org/" + word() + "?b=" + digits(2))
        + some(
            "011@ $a19"
                + pick(List.of("1X", "2" + digits(1)))
                + pick(List.of("", "$b193" + digits(1))))
        + some("011E $r0" + (1 + random.nextInt(9)) + ".03.19" + digits(2))
        + some(
            "013D $a" + text(2) + "$E" + pick(List.of("m", "i")) + "$H" + word() + "$D20" + day())
        + some("028P $d" + word() + "$a" + text(2) + "$4" + pick(ROLES))
        + some("032@ $a" + text(3))
        + some("036D $9990000003$8--Ac--" + word() + ", " + word() + " [Tp1]: " + word())
        + some("041A $az " + text(2))
        + some("045E $e" + digits(2) + "0")
        + some("045F $a" + digits(3) + "." + digits(2))
        + some("045Z $a" + word() + " " + digits(3))
        + some("047K $a" + text(8));
  }

  private String copy() {
    return ("101@ $a" + pick(List.of("1", "1", "2")) + "\n")
        + ("201B/01 $0" + day() + "\n203@/01 $099" + digits(7) + "\n")
        + ("208@/01 $a" + day() + "$b" + pick(List.of("x", "ze")) + "\n")
        + some("209A/01 $a" + word() + " " + digits(2) + "$c" + text(2) + "$x00")
        + some("237A/01 $a" + text(3))
        + some("247C/01 $09999" + digits(2) + "-9$SXy " + digits(1) + "$TDE-Xy" + digits(1));
  }

  private String day() {
    return "1" + digits(1) + "-03-1" + digits(1);
  }

  private String digits(int count) {
    return random.ints(count, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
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
