package picaterm.validation;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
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
            checkType(entry, rule.code(), rules.table(rule.check()));
          }
        }
      } else if (TitleFields.NAME_HEADINGS.contains(entry.field())) {
        // A role that the table does not have is free text.
        checkTerms(entry, 'B', '4', rules.table("roles"), WARNING, (term, code) -> {});
      }
    }
    checkCarriers(inspection, rules.table("carrier-types"));
  }

  /** RDA's types are closed lists. A code alone is enough, and a term alone is not. */
  private static void checkType(Entry entry, char codeIn, CodeTable table) {
    if (entry.has('a') && !entry.has(codeIn)) {
      entry.report(WARNING, Message.of("validation.term-without-code"));
    }
    checkTerms(
        entry,
        'a',
        codeIn,
        table,
        ERROR,
        (term, code) ->
            entry.report(
                WARNING,
                term,
                0,
                Message.of("validation.term-unknown", term.text(), code.code(), code.german())));
  }

  /**
   * An unknown code has its own finding.
   *
   * @param unlisted takes a term that the table does not have, with the code beside it
   */
  private static void checkTerms(
      Entry entry,
      char termIn,
      char codeIn,
      CodeTable table,
      Severity severity,
      BiConsumer<Value, CodeTable.Code> unlisted) {
    List<Value> terms = entry.values(termIn);
    List<Value> codes = entry.values(codeIn);
    for (int i = 0; i < terms.size() && terms.size() == codes.size(); i++) {
      String term = terms.get(i).text();
      Value code = codes.get(i);
      Optional<CodeTable.Code> given = table.find(code.text());
      if (given.isEmpty() || isCalled(given.get(), term)) {
        continue;
      }
      Optional<String> meant =
          table.codes().stream()
              .filter(each -> isCalled(each, term))
              .findFirst()
              .map(CodeTable.Code::code);
      if (meant.isEmpty()) {
        unlisted.accept(terms.get(i), given.get());
      } else if (codes.stream().noneMatch(each -> each.text().equals(meant.get()))) {
        entry.report(
            severity,
            code,
            0,
            Message.of("validation.term-of-other-code", term, meant.get(), code.text()));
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
