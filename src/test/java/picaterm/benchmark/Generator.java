package picaterm.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.record.Idn;
import picaterm.text.Unicode;

/**
 * Made-up records of about 1 KB, as normalized PICA+ and with the same fields in Zebra's SGML.
 * Every tenth is a person; the titles link to persons, have copies, and draw their words by Zipf's
 * law.
 */
final class Generator {
  private static final int VOCABULARY = 300_000;
  private static final List<String> SYLLABLES =
      List.of(
          "ba", "ber", "chen", "da", "dor", "ein", "fel", "ge", "han", "in", "ka", "lin", "mo",
          "ner", "ost", "pa", "rei", "sch", "ten", "ung", "ver", "wal", "zu", "lo");

  /** Words that no query asks for. Their umlauts are decomposed, as the DNB stores them. */
  private static final List<String> FILLERS =
      Stream.of("für", "über", "und", "der", "Bücher", "Größe", "Beiträge", "in", "zur", "–")
          .map(Unicode::nfd)
          .toList();

  private final int[] idns;
  private final Random random = new Random(1131);
  private final StringBuilder pica = new StringBuilder();
  private final StringBuilder sgml = new StringBuilder();

  static String word(Random random) {
    return word((int) Math.pow(VOCABULARY, random.nextDouble()));
  }

  static String word(int rank) {
    StringBuilder word = new StringBuilder();
    for (int rest = rank + SYLLABLES.size(); rest > 0; rest /= SYLLABLES.size()) {
      word.append(SYLLABLES.get(rest % SYLLABLES.size()));
    }
    return word.toString();
  }

  /** With {@code shuffled} the IDNs come in random order, and otherwise they ascend. */
  Generator(int count, boolean shuffled) {
    idns = IntStream.range(800_000_000, 800_000_000 + count).toArray();
    Random order = new Random(1);
    for (int i = count - 1; shuffled && i > 0; i--) {
      int other = order.nextInt(i + 1);
      int idn = idns[i];
      idns[i] = idns[other];
      idns[other] = idn;
    }
  }

  void write(Path picaFile, Path sgmlFile) throws IOException {
    try (Writer picaOut = Files.newBufferedWriter(picaFile);
        Writer sgmlOut = Files.newBufferedWriter(sgmlFile)) {
      for (int n = 0; n < idns.length; n++) {
        pica.setLength(0);
        sgml.setLength(0);
        record(n);
        picaOut.append(pica).append('\n');
        sgmlOut.append("<pica>").append(sgml).append("</pica>\n");
      }
    }
  }

  private void record(int n) {
    String date =
        "%02d-%02d-%02d"
            .formatted(1 + random.nextInt(28), 1 + random.nextInt(12), random.nextInt(25));
    field("sen", "001A", "$01140:" + date);
    field("other", "001B", "$01240:" + date + "$t12:00:00.000");
    field("other", "001D", "$01140:" + date);
    field("other", "001U", "$0utf8");
    field("bbg", "002@", n % 10 == 0 ? "$0Tp1" : "$0Aax");
    if (n % 10 == 0) {
      field("idn", "003@", "$0" + idn(n));
      field("per", "028@", "$d" + words(1) + "$a" + words(1));
      field("per", "028A", name(n));
      field("other", "050G", "$b" + words(40) + filler());
      return;
    }
    field("other", "002C", "$aText$btxt");
    field("other", "002D", "$aohne Hilfsmittel zu benutzen$bn");
    field("idn", "003@", "$0" + idn(n));
    field("other", "004A", "$0" + isbn(n) + "$fFesteinband : EUR " + random.nextInt(99) + ".00");
    field("spr", "010@", random.nextInt(4) == 0 ? "$aeng" : "$ager");
    field("jah", "011@", "$a" + (1900 + random.nextInt(125)));
    field(
        "tit",
        "021A",
        "$a"
            + words(2 + random.nextInt(4))
            + "$d"
            + words(1 + random.nextInt(3))
            + filler()
            + words(1 + random.nextInt(3)));
    for (String tag : List.of("028A", "028C")) {
      int person = random.nextInt(n / 10 + 1) * 10;
      pica.append(tag).append(" \u001F9").append(idn(person)).append("\u001F4aut\u001E");
      sgml.append("<per>")
          .append(name(person).replaceAll("\\$.", " "))
          .append("</per><other>")
          .append(idn(person))
          .append(" aut</other>");
    }
    field("vlg", "033A", "$p" + word(random.nextInt(300)) + "$n" + words(2));
    field("other", "034D", "$a" + random.nextInt(900) + " Seiten");
    field("tit", "036E", "$a" + words(3));
    field("other", "037A", "$aErfundener Satz: " + words(14) + filler() + words(14));
    field("sw", "044N", "$a" + words(1) + "$a" + words(1) + "$a" + words(1));
    field("other", "045E", "$e" + (100 + 10 * random.nextInt(90)) + "$Ei$Hdnb$D2020-01-01");
    field("other", "047I", "$uhttps://example.org/inhalt/" + idn(n) + "$bHTML");
    field("other", "101@", "$a1");
    for (int copy = 1; copy <= 1 + n % 3; copy++) {
      field("other", "201B/0" + copy, "$0" + date + "$t12:00:00.000");
      field(
          "epn",
          "203@/0" + copy,
          "$0" + Idn.complete(Integer.toString(200_000_000 + 3 * n + copy)));
      field("other", "208@/0" + copy, "$a" + date + "$bx");
      field("sig", "209A/0" + copy, "$a" + (1900 + n % 125) + " A " + (3 * n + copy) + "$x00");
    }
  }

  private String idn(int n) {
    return Idn.complete(Integer.toString(idns[n]));
  }

  private static String isbn(int n) {
    return "3-" + Idn.complete(Integer.toString(300_000_000 + n)).substring(1);
  }

  private String filler() {
    return " " + FILLERS.get(random.nextInt(FILLERS.size())) + " ";
  }

  private static String name(int n) {
    Random own = new Random(n * 7919L + 1);
    own.nextInt();
    return "$d" + word(own.nextInt(500)) + "$a" + word(own);
  }

  private String words(int count) {
    return IntStream.range(0, count).mapToObj(any -> word(random)).collect(Collectors.joining(" "));
  }

  private void field(String key, String tag, String content) {
    pica.append(tag).append(' ').append(content.replace('$', '\u001F')).append('\u001E');
    sgml.append('<')
        .append(key)
        .append('>')
        .append(content.replaceAll("\\$.", " ").strip())
        .append("</")
        .append(key)
        .append('>');
  }
}
