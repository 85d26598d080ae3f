package picaterm.marc.reading;

import static picaterm.marc.reading.NameSubfields.DNB;
import static picaterm.marc.reading.NameSubfields.GND;
import static picaterm.marc.reading.TitleStatement.add;

import java.util.List;
import picaterm.marc.mapping.CodeList;
import picaterm.marc.mapping.DeweyNumber;
import picaterm.marc.mapping.MappingRule.Source;
import picaterm.marc.reading.AuthorityNames.Name;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;

/** The functions of {@code authority.tsv} in reverse, for one record. */
record AuthorityFunctions(AuthorityHeader header, CodeList files) implements RuleReader.Functions {
  private static final String URI = "(uri)";

  /** An expansion's codes for birth, death and, twice, any other dates. */
  private static final String LIFE_DATES = "EGDD";

  @Override
  public void read(Source source, MarcField field, List<Subfield> into) {
    switch (source.function()) {
      // A link's numbers stand amid its expansion, so they are read with the name.
      case "ids" -> {}
      case "name" -> {
        if (field.tag().charAt(0) == '5') {
          addRelatedName(field, into);
        } else {
          into.addAll(ownName(field));
        }
      }
      case "heading" -> addHeading(field, into);
      case "relation" -> addRelation(field, into);
      case "period" -> into.addAll(AuthorityNames.period(field.take('a'), "abcd"));
      case "sources" -> addSources(field, into);
      case "formerNumber" -> addFormerNumber(field, source.code(), into);
      case "dewey" -> addDewey(field, into);
      case "unmarked" -> add(into, 'a', field.take('a'));
      case "language" -> add(into, 'b', field.take('b').replace("ger", ""));
      case "uriEnd" -> field.take('a');
      default ->
          throw new IllegalArgumentException(
              "unknown function in the MARC mapping: " + source.function());
    }
  }

  /** Each name repeats the heading's dates and creator, which PICA has once, as relations. */
  private List<Subfield> ownName(MarcField field) {
    boolean underCreator = field.has('t') && header.hasCreatorOf(field);
    if (underCreator) {
      AuthorityNames.creator(field);
    }
    if (field.tag().endsWith("00")
        && (underCreator || !field.has('t'))
        && field.first('d').equals(header.dates())) {
      field.take('d');
    }
    return AuthorityNames.named(field).parts();
  }

  private static void addRelatedName(MarcField field, List<Subfield> link) {
    Name name = AuthorityNames.named(field);
    String idn = field.take('0', DNB);
    if (idn.isEmpty()) {
      addUnlinkedNumber(field, link);
      link.addAll(name.parts());
      return;
    }
    link.add(new Subfield('9', idn));
    if (field.has('t')) {
      Name creator = AuthorityNames.creator(field);
      link.add(new Subfield('7', RecordType.AUTHORITY + creator.kind()));
      add(link, 'V', entityCode(creator, field));
      addName(creator, field, link);
    }
    link.add(new Subfield('7', RecordType.AUTHORITY + name.kind()));
    if (!field.has('t')) {
      add(link, 'V', entityCode(name, field));
    }
    addGndNumber(field, link);
    addName(name, field, link);
  }

  /** The first indicator tells a family, and the organ of a place. */
  private static String entityCode(Name name, MarcField field) {
    if (name.kind() == 'p' && field.firstIndicator() == '3') {
      return "pif";
    }
    return name.kind() == 'b' && field.firstIndicator() == '1' ? "kio" : "";
  }

  private static void addName(Name name, MarcField field, List<Subfield> expansion) {
    if (name.kind() == 'p') {
      expansion.addAll(AuthorityNames.period(field.take('d'), LIFE_DATES));
    }
    for (Subfield part : name.parts()) {
      boolean title = name.kind() == 'u' && part.code() == 'a';
      expansion.add(title ? new Subfield('t', part.value()) : part);
    }
  }

  private static void addGndNumber(MarcField field, List<Subfield> expansion) {
    String number = takeGndNumber(field);
    if (!number.isEmpty()) {
      expansion.add(new Subfield('A', "gnd"));
      expansion.add(new Subfield('0', number));
    }
  }

  /** From "(DE-588)4074335-4", or from the URI that says the same. */
  private static String takeGndNumber(MarcField field) {
    String number = field.take('0', GND);
    for (int i = 0; i < field.size(); i++) {
      if (field.code(i) == '0' && field.value(i).contains("//d-nb.info/gnd/")) {
        String uri = field.takeAt(i);
        number = number.isEmpty() ? uri.substring(uri.lastIndexOf('/') + 1) : number;
      }
    }
    return number;
  }

  /** Without an IDN the name stays as text, and keeps its GND number in $7. */
  private static void addUnlinkedNumber(MarcField field, List<Subfield> into) {
    String number = takeGndNumber(field);
    add(into, '7', number.isEmpty() ? "" : "gnd/" + number);
  }

  /** A target that MARC gives as one text. A redirect leads to its own kind; 260 to any. */
  private void addHeading(MarcField field, List<Subfield> link) {
    String name = field.take('a');
    String idn = field.take('0', DNB);
    if (idn.isEmpty()) {
      addUnlinkedNumber(field, link);
      add(link, 'a', name);
      return;
    }
    link.add(new Subfield('9', idn));
    int bare = link.size();
    if (field.tag().equals("682")) {
      link.add(new Subfield('7', new RecordType(header.type()).kind()));
    } else if (!field.tag().equals("260")) {
      link.add(new Subfield('7', RecordType.SUBJECT));
    }
    addGndNumber(field, link);
    add(link, link.size() == bare ? '8' : 'a', name);
  }

  /**
   * The codes; their URIs and words say the same. A relation without a code is a general one, and
   * its words become the remark.
   */
  private static void addRelation(MarcField field, List<Subfield> codes) {
    int before = codes.size();
    for (int i = 0; i < field.size(); i++) {
      String value = field.value(i);
      if (field.code(i) == '4' && !value.startsWith("http")) {
        codes.add(new Subfield('4', field.takeAt(i)));
      } else if (field.code(i) == '9' && value.startsWith("4:")) {
        String code = field.takeAt(i).substring(2);
        add(codes, '4', code.startsWith("http") ? "" : code);
      }
    }
    if (codes.size() > before) {
      field.drop("4wiej");
    } else if (field.tag().charAt(0) == '5' && !field.tag().equals("548")) {
      codes.add(new Subfield('4', "rela"));
      add(codes, 'v', String.join(", ", field.takeAll("iej")));
    }
  }

  /** Another file's numbers: a URI, one number with its source, and the DNB's record for it. */
  private static void addSources(MarcField field, List<Subfield> sources) {
    if (field.tag().charAt(0) == '7') {
      add(sources, '9', field.take('0', DNB));
    }
    boolean numbered = false;
    for (int i = 0; i < field.size(); i++) {
      if (field.code(i) != '0' || field.isTaken(i)) {
        continue;
      }
      String value = field.value(i);
      if (value.startsWith(URI) || value.startsWith("http")) {
        sources.add(
            new Subfield('u', field.takeAt(i).substring(value.startsWith(URI) ? URI.length() : 0)));
      } else if (!numbered) {
        numbered = true;
        add(sources, 'S', sourceOf(field.takeAt(i)));
        add(sources, '0', numberOf(value));
      }
    }
  }

  /** 035 names the former file only by its ISIL; 913 has it in $S as well. */
  private void addFormerNumber(MarcField field, char code, List<Subfield> number) {
    int index = field.indexOf(code);
    if (index < 0 || field.isTaken(index)) {
      return;
    }
    String value = field.takeAt(index);
    String file = files.pica(sourceOf(value)).orElse("");
    add(number, 'a', code == 'z' ? file : "");
    add(number, '0', file.isEmpty() ? value : numberOf(value));
  }

  private static String sourceOf(String number) {
    int end = number.indexOf(')');
    return number.startsWith("(") && end > 0 ? number.substring(1, end) : "";
  }

  private static String numberOf(String number) {
    return number.startsWith("(") ? number.substring(number.indexOf(')') + 1) : number;
  }

  private static void addDewey(MarcField field, List<Subfield> into) {
    if (field.has('a')) {
      add(into, 'c', new DeweyNumber(field.take('z'), field.take('a')).inPica());
    }
  }
}
