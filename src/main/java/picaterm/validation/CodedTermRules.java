package picaterm.validation;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.ArrayList;
import java.util.List;
import picaterm.directory.CodeTable;
import picaterm.directory.ValueRules;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/** A term and its code say the same: not {@code 0503 Band$bcr}, not {@code $BVerfasser$4edt}. */
final class CodedTermRules {

  private CodedTermRules() {}

  static void check(Inspection inspection) {
    ValueRules rules = inspection.directories().values();
    for (Entry entry : inspection.entries()) {
      if (TitleFields.CONTENT_MEDIA_AND_CARRIER.contains(entry.field())) {
        for (ValueRules.Rule rule : rules.of(inspection.type(), entry.field().tag())) {
          if (rule.isTable()) {
            checkTerms(entry, 'a', rule.code(), rules.table(rule.check()), ERROR);
            checkWording(entry, rule.code(), rules.table(rule.check()));
          }
        }
      } else if (TitleFields.NAME_HEADINGS.contains(entry.field())) {
        checkTerms(entry, 'B', '4', rules.table("roles"), WARNING);
      }
    }
    checkCarriers(inspection, rules.table("carrier-types"));
  }

  /** A role that the table does not have is free text, and an unknown code has its own finding. */
  private static void checkTerms(
      Entry entry, char termIn, char codeIn, CodeTable table, Severity severity) {
    List<Value> terms = entry.values(termIn);
    List<Value> codes = entry.values(codeIn);
    for (int i = 0; i < terms.size() && terms.size() == codes.size(); i++) {
      String term = terms.get(i).text();
      Value code = codes.get(i);
      if (table.find(code.text()).filter(known -> !isCalled(known, term)).isEmpty()) {
        continue;
      }
      table.codes().stream()
          .filter(meant -> isCalled(meant, term))
          .findFirst()
          .filter(meant -> codes.stream().noneMatch(each -> each.text().equals(meant.code())))
          .ifPresent(
              meant ->
                  entry.report(
                      severity,
                      code,
                      0,
                      Message.of(
                          "validation.term-of-other-code", term, meant.code(), code.text())));
    }
  }

  /** RDA's types are closed lists. A code alone is enough, and a term alone is not. */
  private static void checkWording(Entry entry, char codeIn, CodeTable table) {
    List<Value> terms = entry.values('a');
    List<Value> codes = entry.values(codeIn);
    if (codes.isEmpty() && !terms.isEmpty()) {
      entry.report(WARNING, Message.of("validation.term-without-code"));
    }
    for (int i = 0; i < terms.size() && terms.size() == codes.size(); i++) {
      Value term = terms.get(i);
      if (table.codes().stream().noneMatch(each -> isCalled(each, term.text()))) {
        table
            .find(codes.get(i).text())
            .map(
                code ->
                    Message.of("validation.term-unknown", term.text(), code.code(), code.german()))
            .ifPresent(message -> entry.report(WARNING, term, 0, message));
      }
    }
  }

  private static boolean isCalled(CodeTable.Code code, String term) {
    return !term.isEmpty()
        && (code.german().equalsIgnoreCase(term) || code.english().equalsIgnoreCase(term));
  }

  /** A carrier's code begins with that of its media type, except for films (m), which are g. */
  private static void checkCarriers(Inspection inspection, CodeTable carriers) {
    List<String> media = new ArrayList<>();
    for (Entry entry : inspection.entries(TitleFields.MEDIA_TYPE)) {
      media.addAll(entry.field().values('b'));
    }
    for (Entry entry : inspection.entries(TitleFields.CARRIER_TYPE)) {
      for (Value code : entry.values('b')) {
        if (media.isEmpty() || carriers.find(code.text()).isEmpty()) {
          continue;
        }
        String needed = code.text().substring(0, 1).replace('m', 'g');
        if (!needed.equals("z") && !media.contains(needed)) {
          entry.report(
              WARNING,
              code,
              0,
              Message.of("validation.carrier-of-other-media", code.text(), needed));
        }
      }
    }
  }
}
