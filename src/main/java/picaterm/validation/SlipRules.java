package picaterm.validation;

import static picaterm.text.Severity.WARNING;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picaterm.directory.PackedTable;
import picaterm.directory.Profile;
import picaterm.directory.SubfieldDefinition;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.FilingFields;
import picaterm.record.internal.Subfields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/**
 * Likely slips in the control characters, most of them from {@code slips.tsv}. A line gets one
 * warning at most, which shows its subfields: {@code 3000 Amsel,Ida} is {@code $a[Amsel,Ida]}.
 */
final class SlipRules {
  private static final int CELLS = 5;

  private record Rule(
      Pattern records, Pattern tags, String codes, String absent, Pattern found, Message hint) {}

  private record Slip(Value value, int offset, Message hint) {}

  private final List<Rule> rules;
  private final boolean onlyListed;

  /** The rules by kind of record and tag, as far as those have been met. */
  private final Map<String, Map<String, List<Rule>>> fitting = new ConcurrentHashMap<>();

  SlipRules() {
    this(PackedTable.rows("validation/slips.tsv", CELLS), /* onlyListed= */ false);
  }

  /** The rules for another network's titles. */
  SlipRules(Profile profile) {
    this(profile.rows("slips.tsv", CELLS), /* onlyListed= */ true);
  }

  private SlipRules(List<List<String>> rows, boolean onlyListed) {
    this.onlyListed = onlyListed;
    rules =
        rows.stream()
            .map(
                row ->
                    new Rule(
                        Pattern.compile(row.get(0)),
                        Pattern.compile(row.get(1)),
                        row.get(2).replaceFirst("-.*", ""),
                        row.get(2).replaceFirst("[^-]*-?", ""),
                        Pattern.compile(row.get(3)),
                        Message.of("validation.slip." + row.get(4))))
            .toList();
  }

  void check(Inspection inspection) {
    PicaRecord record = inspection.record();
    String kind = record.isAuthority() ? "authority" : record.isArchival() ? "archive" : "title";
    Map<String, List<Rule>> byTagName =
        fitting.computeIfAbsent(kind, any -> new ConcurrentHashMap<>());
    for (Entry entry : inspection.entries()) {
      Optional<Slip> slip =
          !onlyListed && entry.has('9') ? nameBeforeLink(entry, record) : Optional.empty();
      slip = slip.isPresent() || onlyListed ? slip : blankAfterMark(entry);
      slip = slip.isPresent() ? slip : listed(entry, rulesFor(kind, entry, byTagName));
      if (slip.isPresent()) {
        entry.report(
            WARNING,
            slip.get().value(),
            slip.get().offset(),
            Message.of("validation.slip", slip.get().hint(), split(entry)));
      }
    }
  }

  private List<Rule> rulesFor(String kind, Entry entry, Map<String, List<Rule>> byTagName) {
    String tagName = entry.field().tag().name();
    List<Rule> found = byTagName.get(tagName);
    if (found == null) {
      found =
          rules.stream()
              .filter(rule -> rule.records().matcher(kind).matches())
              .filter(rule -> rule.tags().matcher(tagName).matches())
              .toList();
      byTagName.put(tagName, found);
    }
    return found;
  }

  /** {@code 3010 Meier, Hans!IDN!}. In archive material that is an error of its own. */
  private static Optional<Slip> nameBeforeLink(Entry entry, PicaRecord record) {
    boolean names =
        record.isAuthority()
            ? AuthorityFields.RELATIONS.contains(entry.field())
            : !record.isArchival() && TitleFields.NAME_HEADINGS.contains(entry.field());
    if (!names) {
      return Optional.empty();
    }
    return entry.values().stream()
        .takeWhile(value -> value.code() != '9')
        .filter(value -> "aP5".indexOf(value.code()) >= 0)
        .findFirst()
        .map(name -> new Slip(name, 0, Message.of("validation.slip.name-and-link")));
  }

  /**
   * {@code Konrad / von}, {@code 100 % Verlag}. After a mark that ends in a blank, the PICA3 reader
   * warns.
   */
  private static Optional<Slip> blankAfterMark(Entry entry) {
    for (Value value : entry.values()) {
      // Notes and holdings statements often have such blanks, and no harm comes of them.
      if (value.text().startsWith(" ")
          && !value.text().isBlank()
          && (FilingFields.contains(entry.field())
              || TitleFields.NAME_HEADINGS.contains(entry.field()))) {
        String mark =
            entry
                .definition()
                .flatMap(field -> field.subfield(value.code()))
                .map(SubfieldDefinition::prefix)
                .orElse("");
        if (!mark.isEmpty() && !mark.endsWith(" ")) {
          return Optional.of(new Slip(value, 0, Message.of("validation.slip.blank", mark)));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Slip> listed(Entry entry, List<Rule> rules) {
    for (Rule rule : rules) {
      for (Value value : entry.values()) {
        if (rule.codes().indexOf(value.code()) < 0) {
          continue;
        }
        Matcher found = rule.found().matcher(value.text());
        if (found.find() && rule.absent().chars().noneMatch(code -> entry.has((char) code))) {
          return Optional.of(
              new Slip(value, value.text().codePointCount(0, found.start()), rule.hint()));
        }
      }
    }
    return Optional.empty();
  }

  private static String split(Entry entry) {
    return entry.values().stream()
        .map(value -> Subfields.bracketed(value.code(), value.text()))
        .collect(Collectors.joining(" "));
  }
}
