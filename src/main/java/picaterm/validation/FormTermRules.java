package picaterm.validation;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import picaterm.directory.FormTerms;
import picaterm.directory.FormTerms.Term;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Period;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/** Field 1131: which terms it links to, and which subdivisions each of them takes. */
final class FormTermRules {
  private static final Pattern EARLY_YEAR = Pattern.compile("(?<![^-])\\d{3}(?![^-])");

  private final Inspection inspection;
  private final FormTerms terms;

  private FormTermRules(Inspection inspection) {
    this.inspection = inspection;
    terms = inspection.directories().formTerms();
  }

  static void check(Inspection inspection) {
    List<Entry> entries = inspection.entries(TitleFields.FORM_TERM);
    if (!entries.isEmpty()) {
      FormTermRules rules = new FormTermRules(inspection);
      entries.forEach(rules::checkField);
      rules.checkHierarchy(entries);
    }
  }

  private void checkField(Entry entry) {
    if (!entry.has('9')) {
      entry.report(ERROR, Message.of("validation.form-needs-link"));
      return;
    }
    entry
        .values('K')
        .forEach(
            value -> entry.report(WARNING, value, 0, Message.of("validation.form-confidence")));
    if (RecordType.of(inspection.record()).isFromZdb()) {
      entry.values().stream()
          .filter(value -> value.code() != '9')
          .forEach(
              value ->
                  entry.report(
                      ERROR, value, 0, Message.of("validation.form-in-zdb", value.code())));
      return;
    }
    Optional<Term> term = term(entry);
    // A link to anything but a subject heading is the catalogue's finding.
    boolean subject =
        Links.target(entry.field())
            .flatMap(inspection.targets()::find)
            .map(target -> RecordType.of(target).isSubject())
            .orElse(true);
    if (term.isEmpty() && subject && !entry.heading().isEmpty()) {
      entry.report(WARNING, Message.of("validation.form-not-listed", entry.heading()));
    }
    term.ifPresent(known -> checkSubdivisions(entry, known));
    boolean exact = term.map(known -> known.takes('x')).orElse(true);
    for (Value time : entry.values('y')) {
      String padded = EARLY_YEAR.matcher(time.text()).replaceAll("0$0");
      if (Period.parse(padded).isEmpty() || (!exact && time.text().contains("."))) {
        entry.report(
            ERROR,
            time,
            0,
            exact
                ? Message.of("validation.form-period", time.text())
                : Message.of("validation.form-years", time.text()));
      } else if (!padded.equals(time.text())) {
        entry.report(WARNING, time, 0, Message.of("validation.form-early-year", time.text()));
      }
    }
    for (Value place : entry.values('z')) {
      if (place.text().matches(".*<.*>")) {
        entry.report(WARNING, place, 0, Message.of("validation.form-place", place.text()));
      }
    }
  }

  private static void checkSubdivisions(Entry entry, Term term) {
    for (char code : new char[] {'x', 'y', 'z'}) {
      Message what = Message.of("validation.subdivision." + code);
      if (term.needs(code) && !entry.has(code)) {
        entry.report(ERROR, Message.of("validation.form-needs", term.name(), what));
      }
      if (!term.takes(code)) {
        entry
            .values(code)
            .forEach(
                value ->
                    entry.report(
                        ERROR,
                        value,
                        0,
                        Message.of("validation.form-takes-no", term.name(), what)));
      }
    }
  }

  private void checkHierarchy(List<Entry> entries) {
    Set<Field> seen = new HashSet<>();
    for (Entry entry : entries) {
      if (entry.has('9') && !seen.add(entry.field())) {
        entry.report(WARNING, Message.of("validation.form-twice", entry.heading()));
      }
      Set<String> above = broader(entry);
      entries.stream()
          .filter(other -> Links.target(other.field()).filter(above::contains).isPresent())
          .findFirst()
          .ifPresent(
              other ->
                  other.report(
                      WARNING,
                      Message.of("validation.form-hierarchy", other.heading(), entry.heading())));
    }
  }

  /** The IDNs above a term: by our table, and by the 550 of GND records that are at hand. */
  private Set<String> broader(Entry entry) {
    Set<String> above = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(Links.target(entry.field()).stream().toList());
    while (!open.isEmpty()) {
      String idn = open.remove();
      terms
          .withIdn(idn)
          .flatMap(term -> terms.named(term.broader()))
          .map(Term::idn)
          .filter(above::add)
          .ifPresent(open::add);
      inspection.targets().find(idn).stream()
          .flatMap(record -> record.fields(AuthorityFields.RELATED_SUBJECT).stream())
          .filter(relation -> relation.value('4').orElse("").startsWith("ob"))
          .flatMap(relation -> Links.target(relation).stream())
          .filter(above::add)
          .forEach(open::add);
    }
    return above;
  }

  private Optional<Term> term(Entry entry) {
    return Links.target(entry.field())
        .flatMap(terms::withIdn)
        .or(() -> terms.named(entry.heading()));
  }
}
