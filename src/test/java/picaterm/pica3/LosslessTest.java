package picaterm.pica3;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.pica3.Texts.DIRECTORIES;
import static picaterm.pica3.Texts.LINKS;
import static picaterm.pica3.Texts.PICA3;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Unicode;

/** Every field of every directory, with values made of the very characters that are syntax. */
class LosslessTest {
  private static final List<String> TYPES = List.of("Aa", "Daxe", "Tp1");
  private static final List<String> AWKWARD =
      List.of(
          "",
          " ",
          "\t",
          "\n",
          "\r",
          "\u0085",
          "\u2028",
          "\u0308",
          "u\u0308",
          "$",
          "$$",
          "$a",
          "$8",
          "${U+0020}",
          "!",
          "!11!",
          "11",
          "22",
          "123456789",
          " [Tp1]",
          "--Aa--: ",
          "ƒ",
          "%%",
          "𝔄",
          "Moos",
          "Farn");

  private final LinkTargets catalogue =
      Texts.catalogue(
          "002@ $0Tp1\n003@ $011\n028A $dI$$4$aA ; %B",
          "002@ $0Aa\n003@ $022\n021A $aA ; $$y\u0085 ");

  @Property(tries = 6, seed = "1131", shrinking = ShrinkingMode.OFF)
  void whatIsShownReadsBackAsTheSameField(@ForAll Random random) {
    for (String type : TYPES) {
      Directory directory = DIRECTORIES.forType(type);
      for (FieldDefinition definition : directory.fields()) {
        Field field = field(definition, random);
        PicaRecord record = new PicaRecord(List.of(Field.of("002@", '0', type), field));
        for (Notation notation : Notation.values()) {
          if (notation == Notation.PICA3 && field.tag().name().matches("001[ABD]|003@")) {
            continue;
          }
          String text = Texts.text(PICA3.show(record, notation, catalogue));
          assertThat(text.split("\n", -1))
              .allMatch(line -> line.equals(Unicode.printable(Unicode.nfc(line))));
          assertThat(Texts.fields(PICA3.read(text, record, catalogue)))
              .as(text)
              .containsExactlyInAnyOrderElementsOf(record.fields());
          assertThat(Texts.fields(PICA3.read(text, PicaRecord.EMPTY, catalogue)))
              .as(text)
              .contains(LINKS.own(directory, field));
        }
      }
    }
  }

  @Property(tries = 3, seed = "4000", shrinking = ShrinkingMode.OFF)
  void anyLineCanBeHighlightedAndRead(@ForAll Random random) {
    for (String type : TYPES) {
      Directory directory = DIRECTORIES.forType(type);
      for (FieldDefinition definition : directory.fields()) {
        String start = random.nextInt(5) == 0 ? definition.tag().toString() : definition.number();
        String line =
            (start
                    + " "
                    + value(definition, random)
                    + value(definition, random)
                    + value(definition, random))
                .replace("\n", "");
        assertThat(PICA3.highlight(line, directory, catalogue).text()).isEqualTo(line);
        assertThat(PICA3.read("002@ $0" + type + "\n" + line, PicaRecord.EMPTY, catalogue).faults())
            .allMatch(fault -> fault.line() == 2);
      }
    }
  }

  @Property(tries = 300, seed = "7001", shrinking = ShrinkingMode.OFF)
  void arrangingLosesNothingAndKeepsRepetitionsInTypedOrder(@ForAll Random random) {
    List<Field> before = fewFields(random);
    List<Field> typed = fewFields(random);
    List<Field> arranged = FieldOrder.arrange(before, typed);
    for (String tag : List.of("021A", "033A", "037A")) {
      assertThat(new PicaRecord(arranged).fields(tag)).isEqualTo(new PicaRecord(typed).fields(tag));
    }
    assertThat(FieldOrder.arrange(before, FieldOrder.arrange(List.of(), before))).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Aa", "Daxe", "Tp1"})
  void everyExampleIsWrittenAsItWouldBeShown(String type) {
    for (FieldDefinition definition : DIRECTORIES.forType(type).fields()) {
      if (definition.tag().name().matches("001[ABD]|003@")) {
        continue;
      }
      String line = definition.number() + " " + definition.example().replace("IDN", "123456789");
      Reading reading = PICA3.readFromFile("002@ $0" + type + "\n7001\n" + line);
      assertThat(reading.faults()).as(line).isEmpty();
      Field field = reading.fields().get(1).field();
      assertThat(field.subfields())
          .as(line)
          .allMatch(each -> each.code() == 'x' || definition.subfield(each.code()).isPresent());
      assertThat(Texts.line(type, field, LinkTargets.NONE)).isEqualTo(line);
    }
  }

  private static List<Field> fewFields(Random random) {
    return random
        .ints(random.nextInt(8), 0, 9)
        .mapToObj(n -> Field.of(List.of("021A", "033A", "037A").get(n / 3), 'a', "" + n % 3))
        .toList();
  }

  private static Field field(FieldDefinition definition, Random random) {
    List<Subfield> subfields = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      char code =
          random.nextInt(8) == 0
              ? pick(List.of('7', '8', '9', 'a', 'x', 'Y'), random)
              : pick(definition.subfields(), random).code();
      subfields.add(
          new Subfield(
              code,
              code == '9' && random.nextBoolean()
                  ? pick(List.of("11", "22", "33"), random)
                  : value(definition, random)));
    }
    if (!definition.counter().isEmpty()) {
      subfields.add(new Subfield('x', definition.counter()));
    }
    boolean inCopy = definition.tag().level() == Level.COPY && !definition.opensCopy();
    return new Field(
        inCopy ? definition.tag().withNumber(random.nextInt(120)) : definition.tag(), subfields);
  }

  private static String value(FieldDefinition definition, Random random) {
    StringBuilder value = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      SubfieldDefinition other = pick(definition.subfields(), random);
      value.append(
          pick(
              List.of(
                  other.prefix(),
                  other.suffix(),
                  String.join("", other.separators()),
                  pick(AWKWARD, random),
                  pick(AWKWARD, random),
                  "Moos"),
              random));
    }
    return Unicode.nfd(value.toString());
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
