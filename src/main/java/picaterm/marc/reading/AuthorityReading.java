package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.marc.mapping.CodeList;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;

/**
 * Reads a MARC authority record by {@code authority.tsv}, and adds what MARC keeps in its leader,
 * in its control fields or only in the heading. A record that is not the DNB's has no IDN, and
 * keeps its number with its source in 024: {@code 006Y $0(DLC)n79144996}.
 */
final class AuthorityReading {
  /** The stamp's code for a change that no cataloguer made. */
  private static final String MACHINE = "9999";

  private static final String SCRIPT_CODES = "TUL";
  private static final String SOURCE_CODES = "uS0245v";
  private static final Comparator<Subfield> SOURCE_FIRST =
      Comparator.comparingInt(each -> each.code() == 'S' ? 0 : 1);
  private static final Comparator<Subfield> OWN_NAME_ORDER =
      Comparator.comparingInt(each -> rank(each.code(), /* foreign= */ false));
  private static final Comparator<Subfield> FOREIGN_NAME_ORDER =
      Comparator.comparingInt(each -> rank(each.code(), /* foreign= */ true));

  private final RuleReader rules = new RuleReader("authority");
  private final CodeList files = new CodeList("authority-file");
  private final Directory directory;

  AuthorityReading(Directories directories) {
    directory = directories.authority();
  }

  MarcToPica.Result read(MarcRecord marc) {
    ControlValues control = new ControlValues(marc);
    List<MarcField> source = MarcField.allOf(marc);
    AuthorityHeader header = new AuthorityHeader(control, source);
    AuthorityFunctions functions = new AuthorityFunctions(header, files);
    List<Field> fields = systemFields(control, header);
    List<String> notCarried = control.others();
    for (MarcField field : source) {
      // An 880 would give a second preferred name.
      if (!field.isOriginalScript()) {
        for (RuleReader.Made made : rules.read(field, functions)) {
          add(field(made, field), fields);
        }
      }
      field.nameRest(notCarried);
    }
    addChangeCode(marc.status(), fields);
    addFormerUris(fields);
    addImpliedRelations(header, fields);
    return new MarcToPica.Result(new PicaRecord(TagOrder.sorted(fields)), notCarried, List.of());
  }

  private static List<Field> systemFields(ControlValues control, AuthorityHeader header) {
    List<Field> fields = new ArrayList<>(32);
    control
        .dayOfEntry()
        .ifPresent(day -> fields.add(Field.of(SystemFields.ENTERED, '0', MACHINE + ":" + day)));
    String editor = header.editor();
    control
        .changed(SystemFields.CHANGED, (editor.isEmpty() ? MACHINE : editor) + ":")
        .ifPresent(fields::add);
    fields.add(SystemFields.type(header.type()));
    String number = control.value("001");
    if (!number.isEmpty()) {
      fields.add(
          control.isFromDnb()
              ? SystemFields.idn(number)
              : Field.of(AuthorityFields.OTHER_NUMBER, '0', control.withSource(number)));
    }
    return fields;
  }

  /** Of a rule's several tags, that for the kind of name is meant. */
  private static Field field(RuleReader.Made made, MarcField source) {
    List<Subfield> subfields = made.subfields();
    if (made.tags().size() == 1) {
      Tag tag = made.tags().get(0);
      if (tag.name().equals(AuthorityFields.OTHER_NUMBER)) {
        subfields.sort(SOURCE_FIRST);
      }
      return new Field(tag, subfields);
    }
    char section = source.tag().charAt(0);
    boolean script = false;
    boolean language = false;
    for (Subfield subfield : subfields) {
      script |= subfield.code() == 'U';
      language |= subfield.code() == 'L';
    }
    if (section != '5' && script) {
      subfields.add(new Subfield('T', "01"));
    }
    if (section == '7') {
      subfields.sort(FOREIGN_NAME_ORDER);
    } else if (section != '5' && (script || language)) {
      subfields.sort(OWN_NAME_ORDER);
    }
    return new Field(tagFor(AuthorityNames.kind(source), made.tags()), subfields);
  }

  private static Tag tagFor(char kind, List<Tag> tags) {
    for (int i = 0; i < tags.size(); i++) {
      if (AuthorityFields.entityNamedIn(tags.get(i)) == kind) {
        return tags.get(i);
      }
    }
    throw new IllegalArgumentException("no tag in the MARC mapping for the kind " + kind);
  }

  /** Script and language come before a name, and another file's numbers after it. */
  private static int rank(char code, boolean foreign) {
    int script = SCRIPT_CODES.indexOf(code);
    if (script >= 0) {
      return script - SCRIPT_CODES.length();
    }
    return foreign ? SOURCE_CODES.indexOf(code) + 1 : 0;
  }

  /** MARC repeats a field where PICA repeats a subfield: two 065 make one 042A. */
  private void add(Field field, List<Field> fields) {
    if (!AuthorityFields.HEADINGS.contains(field)
        && !directory.of(field).map(FieldDefinition::repeatable).orElse(true)
        && field.value('9').isEmpty()) {
      for (int i = fields.size() - 1; i >= 0; i--) {
        if (fields.get(i).tag().equals(field.tag())) {
          List<Subfield> all = new ArrayList<>(fields.get(i).subfields());
          for (Subfield subfield : field.subfields()) {
            if (!all.contains(subfield)) {
              all.add(subfield);
            }
          }
          fields.set(i, new Field(field.tag(), all));
          return;
        }
      }
    }
    fields.add(field);
  }

  /** Leader/05 tells a stub; a redirect or split that is only announced has just its 682. */
  private static void addChangeCode(char status, List<Field> fields) {
    String code = status == 'x' ? "zu" : status == 'd' ? "zd" : "";
    for (Field field : fields) {
      if (code.isEmpty() && field.is(AuthorityFields.REDIRECT_TARGET)) {
        code = "u";
      } else if (code.isEmpty() && field.is(AuthorityFields.SPLIT_TARGET)) {
        code = field.value('a').orElse("");
      }
    }
    if (!code.isEmpty()) {
      fields.removeIf(field -> field.is(AuthorityFields.CHANGE_CODE));
      fields.add(Field.of(AuthorityFields.CHANGE_CODE, 'a', code));
    }
  }

  /** MARC gives former GND numbers only in 035, where PICA also has their URIs in 006. */
  private static void addFormerUris(List<Field> fields) {
    for (int i = 0; i < fields.size(); i++) {
      Field uris = fields.get(i);
      String uri = uris.is(AuthorityFields.URI) ? uris.value('a').orElse("") : "";
      if (uri.contains("/gnd/") && uris.value('z').isEmpty()) {
        String stem = uri.substring(0, uri.lastIndexOf('/') + 1);
        for (Field former : fields) {
          if (former.is(AuthorityFields.FORMER_NUMBER) && former.values('a').contains("gnd")) {
            uris = uris.and('z', stem + former.value('0').orElse(""));
          }
        }
        fields.set(i, uris);
      }
    }
  }

  /**
   * A heading's dates and creator are relations in PICA. The GND sends those; other files do not.
   */
  private static void addImpliedRelations(AuthorityHeader header, List<Field> fields) {
    RecordType type = new RecordType(header.type());
    if (type.isPersonOrName()
        && !header.dates().isEmpty()
        && AuthorityFields.lifeDates(new PicaRecord(fields)).isEmpty()) {
      fields.add(
          new Field(Tag.of(AuthorityFields.DATES), AuthorityNames.period(header.dates(), "abcd"))
              .and('4', "datl"));
    }
    if (type.isWork() && fields.stream().noneMatch(Links::namesFirstCreator)) {
      header.creator().ifPresent(creator -> fields.add(creator.and('4', "aut1")));
    }
  }
}
