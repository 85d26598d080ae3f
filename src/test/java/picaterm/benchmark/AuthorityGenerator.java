package picaterm.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import picaterm.record.Idn;

/**
 * Made-up authority records in ISO 2709, with the fields that the GND's persons usually have. The
 * first of every hundred is a subject and the second a place, and the persons link to these. They
 * have a local number where the GND has its own.
 */
final class AuthorityGenerator {
  /** So many records share a rare word. */
  static final int RARE = 3;

  private static final String VOCABULARY = "https://d-nb.info/standards/elementset/gnd#";

  private final Random random = new Random(1131);
  private final StringBuilder directory = new StringBuilder();
  private final ByteArrayOutputStream fields = new ByteArrayOutputStream();

  /** A variant surname that only the persons around this record have. */
  static String rareWord(int n) {
    return "Qu" + Generator.word(n / RARE);
  }

  /** The heading of this record, if it is a person. */
  static String name(int n) {
    Random own = new Random(n * 7919L + 1);
    own.nextInt();
    return capital(Generator.word(own)) + ", " + capital(Generator.word(own.nextInt(500)));
  }

  static boolean isPerson(int n) {
    return n % 100 > 1;
  }

  void write(int count, Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
      for (int n = 0; n < count; n++) {
        directory.setLength(0);
        fields.reset();
        record(n);
        int base = 24 + directory.length() + 1;
        String leader = digits(base + fields.size() + 1, 5) + "nz  a22" + digits(base, 5);
        out.write((leader + "nc 4500" + directory + "\u001E").getBytes(UTF_8));
        fields.writeTo(out);
        out.write(0x1D);
      }
    }
  }

  private void record(int n) {
    field("001", idn(n));
    field("003", "DE-101");
    field("005", "20250720173911.0");
    field("008", "950316n||azznnaabn           | a" + (isPerson(n) ? "a" : "n") + "a    |c");
    field("024", "7 $a" + idn(n) + "$2local");
    field("035", "  $a(DE-101)" + idn(n));
    field("040", "  $aDE-101$cDE-101$9r:DE-101$bger$d1140");
    field("042", "  $agnd1");
    field("043", "  $cXA-DE");
    if (isPerson(n)) {
      person(n);
    } else {
      boolean subject = n % 100 == 0;
      field("075", subject ? "  $bs$2gndgen" : "  $bg$2gndgen");
      field("075", subject ? "  $bsaz$2gndspec" : "  $bgik$2gndspec");
      field("079", "  $ag$qs");
      field(subject ? "150" : "151", "  $a" + term(n));
    }
    field("667", "  $aErfundener Satz");
    field("670", "  $a" + Generator.word(random) + " " + Generator.word(random));
  }

  private void person(int n) {
    int born = 1700 + random.nextInt(290);
    String years = born + "-" + (born < 1930 ? born + 30 + random.nextInt(60) : "");
    String name = name(n);
    field("075", "  $bp$2gndgen");
    field("075", "  $bpiz$2gndspec");
    field("079", "  $ag$qf$uv");
    field("100", "1 $a" + name + "$d" + years);
    field("400", "1 $a" + name.substring(0, name.indexOf(',') + 3) + ".$d" + years);
    field("400", "1 $a" + rareWord(n) + name.substring(name.indexOf(',')) + "$d" + years);
    field("548", "  $a" + years + relation("datl", "dateOfBirthAndDeath", "Lebensdaten"));
    field(
        "550", link(n, 0) + relation("berc", "professionOrOccupation", "Charakteristischer Beruf"));
    field("551", link(n, 1) + relation("ortg", "placeOfBirth", "Geburtsort"));
  }

  /** To an earlier subject or place; the first ones are the commonest. */
  private String link(int n, int kind) {
    int target = 100 * ((int) Math.pow(n / 100 + 2, random.nextDouble()) - 1) + kind;
    return "  $0(DE-101)" + idn(target) + "$a" + term(target);
  }

  private static String relation(String code, String element, String label) {
    return "$4" + code + "$4" + VOCABULARY + element + "$wr$i" + label;
  }

  private static String term(int n) {
    return capital(Generator.word(n / 50));
  }

  private static String idn(int n) {
    return Idn.complete(Integer.toString(700_000_000 + n));
  }

  private static String capital(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private void field(String tag, String content) {
    byte[] bytes = (content.replace('$', '\u001F') + "\u001E").getBytes(UTF_8);
    directory.append(tag).append(digits(bytes.length, 4)).append(digits(fields.size(), 5));
    fields.writeBytes(bytes);
  }

  private static String digits(int number, int count) {
    return Integer.toString(100_000 + number).substring(6 - count);
  }
}
