package picaterm.workstation.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import picaterm.directory.CodeTable;
import picaterm.directory.FieldDefinition;
import picaterm.directory.FormTerms;
import picaterm.directory.SubfieldDefinition;
import picaterm.directory.ValueRules;
import picaterm.record.Level;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.Subfields;
import picaterm.record.internal.TitleFields;
import picaterm.search.Queries;
import picaterm.text.Language;
import picaterm.text.Refusal;
import picaterm.text.Unicode;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.view.PickList;

/** Ctrl+T: the table of codes for a line's field, or the form terms for 1131. */
public final class CodePicker {
  private static final String FORM_FIELD = "1131";

  private final CatalogAccess access;
  private final Language language;
  private final DraftLine line;
  private final ValueRules rules;

  public CodePicker(DraftLine line, Language language) {
    this.access = line.access();
    this.language = language;
    this.line = line;
    rules = access.catalog().directories().values();
  }

  /** In a title, a line that has no table of its own gets the form terms, for a new line below. */
  public PickList table() {
    Optional<FieldDefinition> field = line.definition();
    List<ValueRules.Rule> tables =
        field.map(each -> rules.of(line.recordType(), each.tag())).orElse(List.of()).stream()
            .filter(ValueRules.Rule::isTable)
            .toList();
    Optional<ValueRules.Rule> begun =
        tables.stream().filter(rule -> endsInMarker(field.orElseThrow(), rule.code())).findFirst();
    boolean formField = field.filter(each -> each.number().equals(FORM_FIELD)).isPresent();
    // Nearly every field can name its script, so that table opens only where it is asked for.
    Optional<ValueRules.Rule> chosen =
        begun
            .or(
                () ->
                    tables.stream().filter(rule -> isScript(rule) && lacksScript(rule)).findFirst())
            .or(() -> tables.stream().filter(rule -> !isScript(rule) && !formField).findFirst());
    if (chosen.isPresent()) {
      return codes(field.orElseThrow(), chosen.get());
    }
    if (field.filter(each -> each.tag().level() != Level.TITLE).isPresent()) {
      throw new Refusal("workstation.table.none");
    }
    return formTerms(
        access
            .directory(line.recordType())
            .byNumber(FORM_FIELD)
            .orElseThrow(() -> new Refusal("workstation.table.none")),
        formField);
  }

  /** The GND's relations can all be found by typing; those that do not fit the field come last. */
  private static boolean isRelation(ValueRules.Rule rule) {
    return rule.check().equals("relations");
  }

  private static boolean isScript(ValueRules.Rule rule) {
    return rule.check().equals("scripts");
  }

  /** Whether the line's $U holds less or more than a code: {@code $T01$UKyr%%}. */
  private boolean lacksScript(ValueRules.Rule rule) {
    return line.subfields().stream()
        .anyMatch(each -> each.code() == rule.code() && !each.value().matches("[A-Z][a-z]{3}"));
  }

  private boolean endsInMarker(FieldDefinition field, char code) {
    String marker = field.subfield(code).map(SubfieldDefinition::prefix).orElse("");
    return !marker.isBlank() && line.text().endsWith(marker);
  }

  private PickList codes(FieldDefinition field, ValueRules.Rule rule) {
    CodeTable table = rules.table(rule.check());
    List<Subfield> kept = new ArrayList<>(line.subfields());
    // The last value, if it is no code yet, is taken for the beginning of one.
    Optional<Subfield> begun =
        kept.stream()
            .filter(each -> each.code() == rule.code())
            .reduce((first, second) -> second)
            .filter(each -> table.find(Unicode.nfc(each.value())).isEmpty())
            .filter(
                each ->
                    rule.breach().isPresent()
                        || isScript(rule)
                        || table.codes().stream()
                            .anyMatch(code -> code.code().startsWith(each.value())));
    begun.ifPresent(kept::remove);
    if (begun.isPresent() && rule.check().equals("roles")) {
      dropLastTerm(kept);
    }
    boolean readable =
        !line.subfields().isEmpty() || !line.text().replaceFirst("^\\S+", "").matches(".*\\w\\w.*");
    List<PickList.Entry> entries =
        table.codesFor(field.tag().name()).stream()
            .filter(code -> isRelation(rule) || table.fits(code, field.tag().name()))
            .filter(code -> suitsRecordType(rule, code))
            .sorted(Comparator.comparing(code -> !table.fits(code, field.tag().name())))
            .map(
                code ->
                    new PickList.Entry(
                        code.code(),
                        code.label(language),
                        () ->
                            (readable ? "" : line.text() + "\n")
                                + (isScript(rule)
                                    ? inScript(field, kept, code)
                                    : line.with(field, adding(field, kept, rule, code)))))
            .toList();
    return PickList.of(
        field.number() + " " + field.label(language),
        entries,
        begun
            .map(each -> Unicode.nfc(each.value()))
            .filter(text -> entries.stream().anyMatch(entry -> mentions(entry, text)))
            .orElse(""));
  }

  /** A mistyped code would filter the whole table away. */
  private static boolean mentions(PickList.Entry entry, String text) {
    return Queries.folded(entry.code() + " " + entry.label()).contains(Queries.folded(text));
  }

  /** A role's term goes with the code that is being replaced. */
  private static void dropLastTerm(List<Subfield> subfields) {
    int term = Subfields.lastIndexOf(subfields, 'B');
    if (term > Subfields.lastIndexOf(subfields, '4')) {
      subfields.remove(term);
    }
  }

  /** A person's entity codes (008) begin with p. */
  private boolean suitsRecordType(ValueRules.Rule rule, CodeTable.Code code) {
    return !rule.check().equals("entities")
        || code.code().startsWith(new RecordType(line.recordType()).entityCodePrefix());
  }

  /** $T and $U open the line, and {@code %%} closes them even if the text is yet to be typed. */
  private String inScript(FieldDefinition field, List<Subfield> old, CodeTable.Code script) {
    Subfield pair =
        old.stream().filter(each -> each.code() == 'T').findFirst().orElse(new Subfield('T', "01"));
    List<Subfield> subfields = new ArrayList<>(List.of(pair, new Subfield('U', script.code())));
    old.stream().filter(each -> "TU".indexOf(each.code()) < 0).forEach(subfields::add);
    return line.with(field, subfields) + (subfields.size() == 2 ? "%%" : "");
  }

  private List<Subfield> adding(
      FieldDefinition field, List<Subfield> old, ValueRules.Rule rule, CodeTable.Code code) {
    List<Subfield> subfields = new ArrayList<>(old);
    // 0501 to 0503 and the roles of persons hold a term beside their code.
    if (TitleFields.CONTENT_MEDIA_AND_CARRIER.contains(field.tag())) {
      putIfDefined(field, subfields, new Subfield('a', code.german()));
    } else if (rule.check().equals("roles")) {
      putIfDefined(field, subfields, new Subfield('B', roleTerm(code)));
    }
    put(field, subfields, new Subfield(rule.code(), code.code()));
    return subfields;
  }

  private static void putIfDefined(FieldDefinition field, List<Subfield> subfields, Subfield term) {
    if (field.subfield(term.code()).isPresent()) {
      put(field, subfields, term);
    }
  }

  private String roleTerm(CodeTable.Code role) {
    return access.catalog().directories().profile().rows("role-terms.tsv", 2).stream()
        .filter(row -> row.get(0).equals(role.code()))
        .map(row -> row.get(1))
        .findFirst()
        .orElse(role.german());
  }

  /** After the others of its code if it may repeat, else in the place of the old one. */
  private static void put(FieldDefinition field, List<Subfield> subfields, Subfield added) {
    int last = Subfields.lastIndexOf(subfields, added.code());
    boolean repeats =
        field.subfield(added.code()).filter(SubfieldDefinition::repeatable).isPresent();
    if (last >= 0 && !repeats) {
      subfields.set(last, added);
    } else if (!subfields.contains(added)) {
      subfields.add(
          last < 0 || added.code() == 'B' || added.code() == '4' ? subfields.size() : last + 1,
          added);
    }
  }

  private PickList formTerms(FieldDefinition field, boolean onThisLine) {
    List<Subfield> old = onThisLine ? line.subfields() : List.of();
    String filter =
        onThisLine && !line.text().contains("!")
            ? line.text().strip().substring(FORM_FIELD.length()).split("\\$", 2)[0].strip()
            : "";
    String above = onThisLine || line.text().isBlank() ? "" : line.text() + "\n";
    FormTerms terms = access.catalog().directories().formTerms();
    // Where the terms' numbers are not known, as at K10plus, they are entered as text.
    List<FormTerms.Term> all = terms.linkable().isEmpty() ? terms.all() : terms.linkable();
    List<PickList.Section> sections = new ArrayList<>();
    for (boolean shortList : new boolean[] {true, false}) {
      sections.add(
          new PickList.Section(
              shortList
                  ? language.say("workstation.table.short")
                  : language.say("workstation.table.full"),
              all.stream()
                  .filter(term -> term.onShortList() || !shortList)
                  .map(
                      term ->
                          new PickList.Entry(
                              term.name(),
                              subdivisions(term),
                              () -> above + line.with(field, linking(term, old))))
                  .toList()));
    }
    return new PickList(field.number() + " " + field.label(language), sections, filter);
  }

  private static List<Subfield> linking(FormTerms.Term term, List<Subfield> old) {
    List<Subfield> subfields =
        new ArrayList<>(
            List.of(
                term.idn().isEmpty()
                    ? new Subfield('a', term.name())
                    : new Subfield('9', term.idn())));
    old.stream().filter(each -> "98a".indexOf(each.code()) < 0).forEach(subfields::add);
    return subfields;
  }

  private String subdivisions(FormTerms.Term term) {
    return term.subdivisions().isEmpty()
        ? ""
        : language.say("workstation.table.takes." + term.subdivisions());
  }
}
