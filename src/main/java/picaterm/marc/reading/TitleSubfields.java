package picaterm.marc.reading;

import static picaterm.marc.reading.TitleStatement.add;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picaterm.directory.CodeTable;
import picaterm.marc.mapping.CodeList;
import picaterm.marc.mapping.MappingRule.Source;
import picaterm.record.Subfield;
import picaterm.text.Unicode;

/** The functions of {@code title.tsv}, in the direction of PICA. */
final class TitleSubfields implements RuleReader.Functions {
  private static final CodeList THESAURI = new CodeList("thesaurus");
  private static final CodeList KEYWORD_KINDS = new CodeList("keyword-kind");
  private static final CodeList DDC_TABLES = new CodeList("ddc-table");

  private static final CodeList LOCATION = new CodeList("location");

  private final Map<String, String> rolesByName = new HashMap<>();

  TitleSubfields(CodeTable roles) {
    for (CodeTable.Code role : roles.codes()) {
      for (String name : List.of(role.english(), role.german(), Unicode.nfd(role.german()))) {
        rolesByName.putIfAbsent(name.toLowerCase(Locale.ROOT), role.code());
      }
    }
  }

  @Override
  public void read(Source source, MarcField field, List<Subfield> found) {
    char code = source.code();
    switch (source.function()) {
      case "ids" ->
          found.addAll(
              NameSubfields.identifiers(field, NameSubfields.kind(field), field.firstIndicator()));
      case "name" -> found.addAll(NameSubfields.text(field));
      case "term", "codes", "lists" ->
          field.takeAll(String.valueOf(code)).forEach(term -> add(found, 'a', term));
      case "roles" -> addRoles(found, field);
      case "gnd" -> field.take(code, "gnd");
      case "national" -> field.take(code, "DE-101");
      case "vocabulary" -> addVocabulary(found, field);
      case "keywords" -> addKeywords(found, field);
      case "digits" -> addNumber(found, field, code);
      case "joined" -> addFirstCatalogued(found, field.take(code, source.prefix()));
      case "titles" -> add(found, 'a', field.take(code));
      case "years" -> add(found, 'n', field.take(code));
      case "address" -> add(found, 'u', field.take(code));
      case "location" -> addLocation(found, field);
      case "imprint" -> addRecoded(found, field, "ab", "pn");
      case "table" ->
          DDC_TABLES
              .pica(field.first('z'))
              .ifPresent(
                  table -> {
                    field.take('z');
                    field.takeAll("s").forEach(digits -> add(found, table.charAt(0), digits));
                  });
      case "related" -> addRelated(found, field);
      case "series" -> addSeries(found, field);
      // TitleAssembly and TitleReading follow $8.
      case "provenance", "notation" -> {}
      default ->
          throw new IllegalArgumentException("function cannot read MARC: " + source.function());
    }
  }

  private static void addRecoded(List<Subfield> into, MarcField field, String marc, String pica) {
    for (int i = 0; i < field.size(); i++) {
      int index = marc.indexOf(field.code(i));
      if (index >= 0 && !field.isTaken(i)) {
        add(into, pica.charAt(index), field.takeAt(i));
      }
    }
  }

  /** A term without any code gets its code, and a URI is cut down to one. */
  private void addRoles(List<Subfield> into, MarcField field) {
    char term = field.tag().endsWith("11") ? 'j' : 'e';
    int start = into.size();
    for (int i = 0; i < field.size(); i++) {
      if (field.code(i) == term) {
        String name = field.takeAt(i);
        add(into, 'B', name);
        add(
            into,
            '4',
            field.has('4') ? "" : rolesByName.getOrDefault(name.toLowerCase(Locale.ROOT), ""));
      } else if (field.code(i) == '4') {
        String role = field.takeAt(i).substring(field.value(i).lastIndexOf('/') + 1);
        add(into, '4', into.lastIndexOf(new Subfield('4', role)) >= start ? "" : role);
      }
    }
  }

  /** From $2, else from the second indicator. Nothing for a field that has been read already. */
  private static void addVocabulary(List<Subfield> into, MarcField field) {
    String named = field.take('2');
    if (!field.has('a') || (named.isEmpty() && field.has('2'))) {
      return;
    }
    String vocabulary =
        named.isEmpty() ? THESAURI.pica(String.valueOf(field.secondIndicator())).orElse("") : named;
    add(into, 'b', vocabulary.equals("gnd") ? "GND" : vocabulary);
  }

  /** "(stw)Terrorismus" names its thesaurus, if all keywords of the field name the same. */
  private static void addKeywords(List<Subfield> into, MarcField field) {
    List<String> words = field.takeAll("a");
    if (words.isEmpty()) {
      return;
    }
    String first = words.get(0);
    String prefix = first.startsWith("(") ? first.substring(0, first.indexOf(')') + 1) : "";
    int length =
        prefix.length() > 2
                && words.stream()
                    .allMatch(
                        word ->
                            word.startsWith(prefix)
                                && word.length() > prefix.length()
                                && word.charAt(prefix.length()) != ' ')
            ? prefix.length()
            : 0;
    add(into, 'b', length == 0 ? "" : prefix.substring(1, length - 1));
    add(into, '0', field.take('0'));
    add(into, 'e', KEYWORD_KINDS.pica(String.valueOf(field.secondIndicator())).orElse(""));
    words.forEach(word -> add(into, 'a', word.substring(length)));
  }

  /**
   * $9 has the number with its hyphens. Older records have a comment after it: "0123456789 (pbk.)".
   */
  private static void addNumber(List<Subfield> into, MarcField field, char code) {
    String number = field.take(code);
    if (number.isEmpty()) {
      return;
    }
    int blank = number.indexOf(' ');
    String hyphenated = field.take('9');
    add(
        into,
        '0',
        hyphenated.isEmpty() ? blank < 0 ? number : number.substring(0, blank) : hyphenated);
    List<String> comments =
        new ArrayList<>(blank < 0 ? List.of() : List.of(number.substring(blank + 1)));
    comments.addAll(field.takeAll("q"));
    add(into, 'c', String.join(" ; ", comments).replace("(", "").replace(")", ""));
  }

  /** "DNB1325298123" is the institution's three letters and its number. */
  private static void addFirstCatalogued(List<Subfield> into, String number) {
    int letters = number.length() > 3 && Character.isLetter(number.charAt(0)) ? 3 : 0;
    add(into, 'a', number.substring(0, letters));
    add(into, '0', number.substring(letters));
  }

  /** "volume:6" and its like have subfields of their own; the rest is free text. */
  private static void addLocation(List<Subfield> into, MarcField field) {
    List<String> text = new ArrayList<>();
    for (String part : field.takeAll("g")) {
      int colon = part.indexOf(':');
      LOCATION
          .pica(part.substring(0, Math.max(colon, 0)))
          .ifPresentOrElse(
              code -> add(into, code.charAt(0), part.substring(colon + 1)), () -> text.add(part));
    }
    add(into, 'y', String.join(", ", text));
  }

  private static void addRelated(List<Subfield> into, MarcField field) {
    String idn = field.take('w', NameSubfields.DNB);
    if (!idn.isEmpty()) {
      add(into, '9', idn);
      if (field.has('t')) {
        add(into, '0', field.take('w', "(DE-600)"));
        addRecoded(into, field, "t", "Y");
        addRecoded(into, field, "adhx", "a6LI");
      }
      return;
    }
    addRecoded(into, field, "a", "l");
    addRecoded(into, field, field.has('t') ? "t" : "s", "t");
    String imprint = field.take('d');
    int colon = imprint.indexOf(" : ");
    add(into, 'd', colon < 0 ? imprint : imprint.substring(0, colon));
    add(into, 'e', colon < 0 ? "" : imprint.substring(colon + 3));
    addRecoded(into, field, "hozxw", "hoiuu");
  }

  private static void addSeries(List<Subfield> into, MarcField field) {
    char kind = NameSubfields.kind(field);
    String idn = field.take('w', NameSubfields.DNB);
    add(into, 'x', field.take('9'));
    if (idn.isEmpty()) {
      List<String> parts = field.takeAll("abcdgtnp");
      add(into, 'a', String.join(". ", parts));
    } else {
      add(into, '9', idn);
      add(into, '0', field.take('w', "(DE-600)"));
      if (kind != 'u' && field.has('t')) {
        NameSubfields.addExpansion(into, field, kind, field.firstIndicator(), "");
        add(into, '4', field.take('4'));
      }
      add(into, 'Y', field.take(field.has('t') ? 't' : 'a'));
      field.take('a');
      addRecoded(into, field, "np", "NO");
      into.remove(new Subfield('N', "[...]"));
    }
    add(into, 'l', String.join(", ", field.takeAll("v")));
  }
}
