package picaterm.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import picaterm.directory.PackedTable;
import picaterm.directory.Profile;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RecordType;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.validation.Inspection.Entry;

/** Mandatory and forbidden fields by record type, from {@code presence.tsv}. */
final class PresenceRules {
  private static final int CELLS = 4;

  private record Rule(Pattern types, String demand, List<String> numbers, Severity severity) {}

  private final List<Rule> rules;

  PresenceRules() {
    this(PackedTable.rows("validation/presence.tsv", CELLS));
  }

  /** The rules for another network's titles. */
  PresenceRules(Profile profile) {
    this(profile.rows("presence.tsv", CELLS));
  }

  private PresenceRules(List<List<String>> rows) {
    rules =
        rows.stream()
            .map(
                row ->
                    new Rule(
                        Pattern.compile(row.get(0)),
                        row.get(1),
                        List.of(row.get(2).split(" ", -1)),
                        Severity.valueOf(row.get(3).toUpperCase(Locale.ROOT))))
            .toList();
  }

  void check(Inspection inspection) {
    String type = inspection.type();
    String kind = new RecordType(type).kind();
    for (Rule rule : rules) {
      if (!rule.types().matcher(type).matches()) {
        continue;
      }
      List<Entry> present = new ArrayList<>();
      for (Entry entry : inspection.entries()) {
        if (rule.numbers().contains(number(entry))) {
          present.add(entry);
        }
      }
      if (rule.demand().equals("bars")) {
        present.forEach(
            entry -> entry.report(rule.severity(), Message.of("validation.field-barred", kind)));
      } else if (rule.demand().equals("once")) {
        Repetitions repetitions = new Repetitions();
        for (Entry entry : present) {
          if (repetitions.isRepeated(entry.name(), entry.field())) {
            entry.report(rule.severity(), Message.of("validation.field-once"));
          }
        }
      } else if (rule.demand().equals("links")) {
        if (present.stream().noneMatch(entry -> entry.has('9'))) {
          inspection.reportMissing(
              rule.severity(),
              rule.numbers(),
              Message.of(
                  "validation.link-to-whole-missing", kind, String.join(", ", rule.numbers())));
        }
      } else if (present.isEmpty()) {
        inspection.reportMissing(
            rule.severity(),
            rule.numbers(),
            Message.of(
                "validation.field-missing",
                rule.numbers().size(),
                String.join(", ", rule.numbers()),
                kind));
      }
    }
  }

  /** 7001 stands for the head line of any copy. */
  private static String number(Entry entry) {
    return entry.field().is(CopyFields.HEAD) ? "7001" : entry.name();
  }
}
