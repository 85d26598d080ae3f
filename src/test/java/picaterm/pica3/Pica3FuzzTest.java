package picaterm.pica3;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.pica3.Texts.DIRECTORIES;
import static picaterm.pica3.Texts.LINKS;
import static picaterm.pica3.Texts.PICA3;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Style;
import picaterm.text.Unicode;

/**
 * Random lines and fields, made of the characters that are syntax and of Cyrillic letters that are
 * none and occur once each. {@code -Dfuzz=N} sets the number of cases and {@code -Dseed=N} the
 * first seed; a failure names the seed that repeats it.
 */
class Pica3FuzzTest {
  private static final List<String> TYPES = List.of("Aa", "Daxe", "Tp1");
  private static final List<String> IDNS = List.of("11", "22", "33", "44", "123456789");
  private static final List<String> AWKWARD =
      List.of(
          " ",
          "  ",
          "\t",
          "\r",
          "\u0085",
          "\u2028",
          "\u00A0",
          "\u0308",
          "u\u0308",
          "𝔄",
          "ƒ",
          "ƒa",
          "$",
          "$$",
          "$a",
          "$g",
          "$x",
          "$P",
          "$0",
          "$7Tp1",
          "$8",
          "$9",
          "$Y",
          "${U+0020}",
          "${",
          "!",
          "!!",
          "%%",
          "@",
          ", ",
          " ; ",
          " [Tp1]",
          "--Aa--: ",
          " ; ID: ",
          "4060 ",
          "7");

  private final LinkTargets catalogue =
      Texts.catalogue(
          "002@ $0Tp1\n003@ $011\n028A $dIda$cvon$aAmsel",
          "002@ $0Aa\n003@ $022\n021A $aDas @Moos ; $$y !33! : Teil\u0085 \n028A $911",
          "002@ $0Ts1\n003@ $044\n041A $aMu\u0308hle$gKunst$xGeschichte");

  @Test
  void eachTypedLetterIsStoredOrNamed() {
    fuzz(
        each -> {
          String line = each.line();
          Reading reading = PICA3.read(each.text(line), PicaRecord.EMPTY, catalogue);
          each.requireStoredOrNamed(line, reading);
          // Read again, the line says what the record holds, and must be judged no differently.
          PicaRecord stored = new PicaRecord(fields(reading));
          each.requireStoredOrNamed(line, PICA3.read(each.text(line), stored, catalogue));
        });
  }

  @Test
  void eachLetterOfAFileIsStoredOrNamed() {
    fuzz(
        each -> {
          String line = each.line();
          each.requireStoredOrNamed(line, PICA3.readFromFile(each.text(line)));
        });
  }

  @Test
  void stylingKeepsTheLineAndProtectsNoTypedLetter() {
    fuzz(
        each -> {
          String line = each.line();
          assertThat(PICA3.highlight(line, each.directory, catalogue).text()).isEqualTo(line);
          Line styled = PICA3.highlightDraft(line, each.directory, PicaRecord.EMPTY, catalogue);
          assertThat(styled.text()).isEqualTo(line);
          assertThat(styled.spans())
              .as(line)
              .filteredOn(span -> span.style() == Style.EXPANSION)
              .allMatch(span -> letters(span.text()).isEmpty());
        });
  }

  @Test
  void whatIsShownReadsBackAsTheSameFieldAndNothingIsCalledUnstored() {
    fuzz(
        each -> {
          Field field = each.field();
          PicaRecord record = new PicaRecord(List.of(Field.of("002@", '0', each.type), field));
          for (Notation notation : Notation.values()) {
            String text = Texts.text(PICA3.show(record, notation, catalogue));
            Reading reading = PICA3.read(text, record, catalogue);
            assertThat(Texts.fields(reading))
                .as(text)
                .containsExactlyInAnyOrderElementsOf(record.fields());
            assertThat(reading.unstored()).as(text).isEmpty();
            assertThat(Texts.fields(PICA3.read(text, PicaRecord.EMPTY, catalogue)))
                .as(text)
                .contains(LINKS.own(each.directory, field));
          }
        });
  }

  @Test
  void whatIsWrittenToAFileReadsBackAsTheSameField() {
    fuzz(
        each -> {
          Field field = each.field();
          PicaRecord record = new PicaRecord(List.of(Field.of("002@", '0', each.type), field));
          String text = Texts.text(PICA3.showForFile(record, LinkTargets.NONE));
          assertThat(Texts.fields(PICA3.readFromFile(text)))
              .as(text)
              .map(read -> LINKS.own(each.directory, read))
              .contains(RecordDisplay.composed(LINKS.own(each.directory, field)));
        });
  }

  private void fuzz(Consumer<Case> check) {
    long first = Long.getLong("seed", 1);
    for (long seed = first; seed < first + Integer.getInteger("fuzz", 2000); seed++) {
      try {
        check.accept(new Case(seed));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("-Dfuzz=1 -Dseed=" + seed + ": " + e.getMessage(), e);
      }
    }
  }

  private static List<Field> fields(Reading reading) {
    return reading.fields().stream().map(TypedField::field).toList();
  }

  private static List<String> letters(String text) {
    return Unicode.nfd(text)
        .codePoints()
        .filter(c -> Character.UnicodeBlock.CYRILLIC.equals(Character.UnicodeBlock.of(c)))
        .mapToObj(Character::toString)
        .toList();
  }

  /** One field of one directory, in half of the cases one that takes a link. */
  private final class Case {
    private static final String LETTERS = "абвгдежзиклмнопрстуфхцчшщъыьэюяАБВГДЕЖЗИКЛМНОПРСТУФ";

    private final Random random;
    private final String type;
    private final Directory directory;
    private final FieldDefinition definition;
    private int letters;

    Case(long seed) {
      random = new Random(new SplittableRandom(seed).nextLong());
      type = pick(TYPES);
      directory = DIRECTORIES.forType(type);
      boolean linking = random.nextBoolean();
      definition =
          pick(
              directory.fields().stream()
                  .filter(field -> field.expands() || !linking)
                  .filter(field -> !field.tag().name().matches("001[ABD]|00[23]@"))
                  .toList());
    }

    String text(String line) {
      return "002@ $0" + type + "\n7001\n" + line;
    }

    String line() {
      String start = random.nextInt(5) == 0 ? definition.tag() + " $" : definition.number() + " ";
      return start + (start.endsWith("$") ? pick(List.of("9", "911", "a")) : "") + pieces(7);
    }

    Field field() {
      List<Subfield> subfields = new ArrayList<>();
      for (int i = random.nextInt(5); i >= 0; i--) {
        char code =
            random.nextInt(4) == 0
                ? pick(List.of('7', '8', '9', '9', 'a', 'g', 'x', 'Y'))
                : pick(definition.subfields()).code();
        boolean link = code == '9' && random.nextInt(4) > 0;
        subfields.add(new Subfield(code, link ? pick(IDNS) : Unicode.nfd(pieces(3))));
      }
      if (!definition.counter().isEmpty()) {
        subfields.add(new Subfield('x', definition.counter()));
      }
      boolean inCopy = definition.tag().level() == Level.COPY && !definition.opensCopy();
      return new Field(
          inCopy ? definition.tag().withNumber(random.nextInt(120)) : definition.tag(), subfields);
    }

    /** A line with an error is refused whole, so there the error is what names it. */
    void requireStoredOrNamed(String line, Reading reading) {
      String said =
          reading.faults().stream()
              .map(fault -> Language.ENGLISH.say(fault.message()))
              .collect(Collectors.joining());
      if (reading.faults().stream().noneMatch(Diagnostic::isError)) {
        assertThat(letters(fields(reading) + said)).as(line).containsAll(letters(line));
      }
    }

    private String pieces(int most) {
      StringBuilder text = new StringBuilder();
      for (int i = random.nextInt(most + 1); i > 0; i--) {
        text.append(piece());
      }
      return text.toString();
    }

    private String piece() {
      SubfieldDefinition subfield = pick(definition.subfields());
      String idn = pick(IDNS);
      return switch (random.nextInt(11)) {
        case 0 -> subfield.prefix();
        case 1 -> subfield.suffix() + String.join("", subfield.separators());
        case 2 -> subfield.prefix() + letter() + subfield.suffix();
        case 3, 4 -> pick(AWKWARD);
        case 5 -> "!" + idn + "!";
        case 6 -> "!" + idn + "!" + LINKS.present(idn, catalogue).orElse("");
        case 7 -> pick(List.of(idn, "$8" + LINKS.present(idn, catalogue).orElse("")));
        default -> letter();
      };
    }

    private String letter() {
      return LETTERS.substring(letters, ++letters);
    }

    private <T> T pick(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}
