package picaterm.validation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.directory.CodeTable;
import picaterm.directory.ValueRules;
import picaterm.pica3.Links;
import picaterm.record.Idn;
import picaterm.record.internal.SystemFields;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/** Codes, dates and check characters. */
final class ValueChecks {
  private static final int LISTED_CODES = 15;
  private static final Pattern LOCAL_LANGUAGE = Pattern.compile("q[a-t][a-z]");
  private static final List<ValueRules.Rule> SCRIPT_RULES =
      List.of(
          new ValueRules.Rule('T', ValueForm.SCRIPT_PAIR.name(), Optional.of(Severity.ERROR)),
          new ValueRules.Rule('U', ValueForm.SCRIPT.name(), Optional.of(Severity.ERROR)));

  private ValueChecks() {}

  static void check(Inspection inspection) {
    ValueRules rules = inspection.directories().values();
    for (Entry entry : inspection.entries()) {
      for (ValueRules.Rule rule : rules.of(inspection.type(), entry.field().tag())) {
        if (rule.breach().isPresent()) {
          apply(rules, rule, rule.breach().get(), entry);
        }
      }
      checkScript(rules, entry);
      checkIdn(inspection, entry);
    }
  }

  private static void apply(
      ValueRules rules, ValueRules.Rule rule, Severity severity, Entry entry) {
    for (Value value : entry.values(rule.code())) {
      Optional<Message> fault =
          rule.isTable()
              ? codeFault(rules.table(rule.check()), rule.check(), value.text())
              : ValueForm.valueOf(rule.check()).fault(value.text(), rules);
      if (fault.isPresent()) {
        entry.report(severity, value, 0, fault.get());
      }
    }
  }

  /** $T and $U mean something else where they do not open the line, as in 4085. */
  private static void checkScript(ValueRules rules, Entry entry) {
    if (entry.has('T') || entry.has('U')) {
      entry
          .definition()
          .flatMap(field -> field.subfield('U'))
          .filter(script -> script.suffix().equals("%%"))
          .ifPresent(
              script -> SCRIPT_RULES.forEach(rule -> apply(rules, rule, Severity.ERROR, entry)));
    }
  }

  private static Optional<Message> codeFault(CodeTable table, String name, String value) {
    if (table.find(value).isPresent()
        || (name.equals("languages") && LOCAL_LANGUAGE.matcher(value).matches())) {
      return Optional.empty();
    }
    List<String> codes = table.codes().stream().map(CodeTable.Code::code).toList();
    Message expected =
        codes.size() <= LISTED_CODES
            ? Message.verbatim(String.join(", ", codes))
            : Message.of("validation.table." + name);
    return Optional.of(Message.of("validation.unknown-code", value, expected));
  }

  /** Checks an IDN's check character, unless a record in the catalogue has that IDN. */
  private static void checkIdn(Inspection inspection, Entry entry) {
    boolean own = entry.field().is(SystemFields.IDN);
    Optional<String> idn = own ? entry.field().value('0') : Links.target(entry.field());
    if (idn.isPresent()
        && !Idn.isValid(idn.get())
        && inspection.targets().find(idn.get()).isEmpty()) {
      entry.report(
          Severity.ERROR,
          entry.values(own ? '0' : '9').get(0),
          0,
          Message.of("validation.bad-idn", idn.get()));
    }
  }
}
