package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.directory.Directories;
import picaterm.directory.FormTerms;
import picaterm.marc.mapping.MappingRule;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.TitleFields;
import picaterm.text.Unicode;

/**
 * Reads a bibliographic record: by {@code title.tsv}, and by hand where fields depend on others.
 */
final class TitleReading {

  private final Directories directories;
  private final RuleReader rules;
  private final TitleSubfields functions;
  private final Map<String, FormTerms.Term> termsByGndNumber = new HashMap<>();
  private final Map<String, FormTerms.Term> termsByName = new HashMap<>();

  TitleReading(Directories directories) {
    this.directories = directories;
    rules = new RuleReader(MappingRule.forReadingTitles(directories.profile()));
    functions = new TitleSubfields(directories.values().table("roles"));
    directories
        .formTerms()
        .linkable()
        .forEach(term -> termsByGndNumber.putIfAbsent(term.gndNumber(), term));
    directories.formTerms().all().forEach(term -> termsByName.putIfAbsent(term.name(), term));
  }

  MarcToPica.Result read(MarcRecord marc) {
    List<MarcField> fields = MarcField.allOf(marc);
    TitleHeader header = new TitleHeader(marc, fields);
    boolean punctuation = header.hasPunctuation();
    for (MarcField field : fields) {
      if (punctuation) {
        IsbdPunctuation.remove(field);
      }
      TitleStatement.markArticle(field);
      if (field.tag().equals("260")) {
        field.readAs("264");
      }
    }
    TitleAssembly record = new TitleAssembly(directories, header.type(), fields);
    header.addTo(record);
    SubjectChains.read(fields, record);
    TitleStatement.read(fields, header.isDependentVolume(), record);
    CodedNumbering.read(fields, record);
    Map<String, String> notations = new HashMap<>();
    for (MarcField field : fields) {
      readByRules(field, notations, record);
    }
    record.replace(TitleFields.FORM_TERM, this::linkedFormTerm);
    header.complete(record, directories.values());
    List<String> notCarried = header.notCarried();
    notCarried.addAll(record.notCarried());
    for (MarcField field : fields) {
      field.nameRest(notCarried);
    }
    return new MarcToPica.Result(record.finish(), notCarried, List.of());
  }

  private void readByRules(MarcField field, Map<String, String> notations, TitleAssembly record) {
    for (RuleReader.Made each : rules.read(field, functions)) {
      List<Tag> tags = each.tags();
      if (field.tag().equals("085")) {
        // A component goes to the notation that has the same $8.
        String name = notations.getOrDefault(field.first('8'), tags.get(0).name());
        tags = List.of(new Tag(name, tags.get(0).occurrence()));
      }
      Optional<Tag> tag = record.add(tags, each.subfields(), field);
      if (tag.isPresent()) {
        notations.putIfAbsent(field.first('8'), tag.get().name());
      }
    }
  }

  /** 1131 must be a link, and the form terms are known without a catalogue. */
  private Field linkedFormTerm(Field field) {
    if (field.value('9').isPresent()) {
      return field;
    }
    return field
        .value('6')
        .map(gnd -> Optional.ofNullable(termsByGndNumber.get(gnd)))
        .orElseGet(() -> field.value('a').map(name -> termsByName.get(Unicode.nfc(name))))
        .filter(term -> !term.idn().isEmpty())
        .map(
            term -> {
              List<Subfield> linked = new ArrayList<>(field.subfields());
              linked.removeIf(each -> each.code() == '6' || each.code() == 'a');
              linked.add(0, new Subfield('9', term.idn()));
              return new Field(field.tag(), linked);
            })
        .orElse(field);
  }
}
