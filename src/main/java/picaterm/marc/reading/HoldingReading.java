package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import picaterm.marc.mapping.MappingRule.Source;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;

/**
 * Reads a MARC holdings record as one copy, /01, by {@code holding.tsv}.
 *
 * <p>The title level has only the title's number from 004. If 003 is DE-101, that is its IDN, and
 * 001 is the EPN. Otherwise it stands in 2199 with its source, as in a foreign title ({@code 006Y
 * $0(DE-627)1234567}), and the copy has no EPN but keeps its own number in 8598. The DNB's SRU
 * responses have no 004, since the title stands before its holdings; then the title level is empty.
 *
 * <p>MARC does not give a library's number (ILN), so there is no 101@. The owner's ISIL is in 4800:
 * {@code 247C/01 $0351000-1$S4$LHES$TDE-4}.
 */
final class HoldingReading {
  private static final String STATEMENT = "32";

  /** How the numbers of the regional library networks begin. */
  private static final List<String> NETWORKS =
      List.of(
          "(DE-601)",
          "(DE-602)",
          "(DE-603)",
          "(DE-604)",
          "(DE-605)",
          "(DE-576)",
          "(DE-627)",
          "(AT-9:OBV)");

  private final RuleReader rules = new RuleReader("holding");

  MarcToPica.Result read(MarcRecord marc) {
    ControlValues control = new ControlValues(marc);
    List<Field> copy = numbersAndDates(control, marc.status() == 'd');
    List<String> notCarried = control.others();
    List<Subfield> owner = new ArrayList<>();
    HoldingRanges ranges = new HoldingRanges();
    List<MarcField> fields = MarcField.allOf(marc);
    for (MarcField field : fields) {
      ranges.take(field);
      for (RuleReader.Made made :
          rules.read(field, (source, from, into) -> into.addAll(function(source, from)))) {
        Tag tag = made.tags().get(0);
        if (tag.name().equals(CopyFields.LIBRARY)) {
          owner.addAll(made.subfields());
        } else {
          copy.add(new Field(tag, counterLast(tag, made.subfields())));
        }
      }
    }
    addSortingAid(marc, fields, copy);
    ranges.field().ifPresent(copy::add);
    if (!owner.isEmpty()) {
      copy.add(new Field(Tag.of(CopyFields.LIBRARY), owner.stream().distinct().toList()));
    }
    fields.forEach(field -> field.nameRest(notCarried));
    List<Field> record = new ArrayList<>();
    String title = control.value("004");
    if (!title.isEmpty()) {
      record.add(
          control.isFromDnb()
              ? SystemFields.idn(title)
              : Field.of(TitleFields.OTHER_NUMBER, '0', control.withSource(title)));
    }
    TagOrder.sorted(copy)
        .forEach(field -> record.add(new Field(field.tag().withNumber(1), field.subfields())));
    return new MarcToPica.Result(new PicaRecord(record), notCarried, List.of());
  }

  /** MARC has no selection key. The ZDB's are x, and l for holdings that are to be deleted. */
  private static List<Field> numbersAndDates(ControlValues control, boolean deleted) {
    List<Field> fields = new ArrayList<>();
    String number = control.value("001");
    if (!number.isEmpty()) {
      fields.add(
          control.isFromDnb()
              ? Field.of(CopyFields.EPN, '0', number)
              : Field.of(CopyFields.LOCAL_NUMBER, '0', control.withSource(number)));
    }
    control.changed(CopyFields.CHANGED, "").ifPresent(fields::add);
    String key = deleted ? "l" : "x";
    fields.add(
        control
            .dayOfEntry()
            .map(day -> Field.of(CopyFields.HEAD, 'a', day).and('b', key))
            .orElseGet(() -> Field.of(CopyFields.HEAD, 'b', key)));
    return fields;
  }

  /** The $x that tells 8032 from 8033 ends the field. */
  private static List<Subfield> counterLast(Tag tag, List<Subfield> subfields) {
    boolean counted =
        tag.name().equals(CopyFields.SHELFMARK) || tag.name().equals(CopyFields.HOLDINGS);
    return counted
        ? subfields.stream().sorted(Comparator.comparing(each -> each.code() == 'x')).toList()
        : subfields;
  }

  /**
   * The ZDB sends the sorting aid of 8032 as an 852 of its own, with $8 alone. Its leading blanks
   * count.
   */
  private static void addSortingAid(MarcRecord marc, List<MarcField> fields, List<Field> copy) {
    for (int i = 0; i < fields.size(); i++) {
      MarcField field = fields.get(i);
      if (field.tag().equals("852") && field.size() == 1 && field.has('8')) {
        field.drop();
        String aid = marc.fields().get(i).first('8');
        List<Subfield> subfields = new ArrayList<>(List.of(new Subfield('g', aid)));
        Field statement =
            copy.stream()
                .filter(
                    each -> each.is(CopyFields.HOLDINGS) && each.values('x').contains(STATEMENT))
                .findFirst()
                .orElseGet(() -> Field.of(CopyFields.HOLDINGS, 'x', STATEMENT));
        subfields.addAll(statement.subfields());
        int place = copy.indexOf(statement);
        copy.remove(statement);
        copy.add(place < 0 ? copy.size() : place, new Field(statement.tag(), subfields));
        return;
      }
    }
  }

  private static List<Subfield> function(Source source, MarcField field) {
    return switch (source.function()) {
      case "networkNumber" ->
          joined(
              '0',
              NETWORKS.stream().anyMatch(field.first('a')::startsWith)
                  ? field.takeAll("a")
                  : List.of(),
              " ");
      // 8001 has the state of the paper behind a 2.
      case "paper" ->
          field.takeAll("a").stream().map(code -> new Subfield('c', "2" + code)).toList();
      case "lending" -> joined('l', field.takeAll("="), " ");
      case "callNumber" -> joined('a', field.takeAll("khijlm"), " ");
      case "location" -> joined('f', field.takeAll("bc"), ", ");
      default ->
          throw new IllegalArgumentException(
              "unknown function in the MARC mapping: " + source.function());
    };
  }

  private static List<Subfield> joined(char code, List<String> parts, String between) {
    return parts.isEmpty() ? List.of() : List.of(new Subfield(code, String.join(between, parts)));
  }
}
