package picaterm.exchange.ead;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.FormTerms;
import picaterm.exchange.findingaid.ArchivalUnit.Kind;
import picaterm.exchange.findingaid.NamedAgent;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.ArchiveFields;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TagGroup;
import picaterm.record.internal.TitleFields;

/**
 * Converts the description of one unit into an archive record. What is marked {@code
 * audience="internal"} becomes a cataloguer's remark (4700), and an element without a field is
 * noted as not carried.
 */
final class UnitConverter {
  private static final String UNTITLED = "[Ohne Titel]";
  private static final Pattern LETTER =
      Pattern.compile("(?i)brief|postkarte|telegramm|korrespondenz|letter");
  private static final Pattern WORK = Pattern.compile("(?i)werk|skript|handschrift|manuscript");
  private static final Pattern DOCUMENT = Pattern.compile("(?i)dokument|akte|urkunde");
  private static final Pattern ADDRESS = Pattern.compile("(?i)(https?|ftp)://.+");

  private final Directories directories;
  private final Kind kind;
  private final List<Field> fields = new ArrayList<>();
  private final List<String> notCarried = new ArrayList<>();
  private final NameFields names = new NameFields(notCarried::add);

  /** The texts for the fields that a record has only once, by tag. */
  private final Map<String, List<String>> joined = new HashMap<>();

  private final List<String> shelfmarks = new ArrayList<>();
  private final List<Field> copyComments = new ArrayList<>();
  private final Set<Subfield> languages = new LinkedHashSet<>();
  private final List<String> genres = new ArrayList<>();
  private String title = "";

  UnitConverter(Directories directories, Kind kind, EadElement unit) {
    this.directories = directories;
    this.kind = kind;
    if (!unit.attribute("id").isEmpty()) {
      fields.add(Field.of(TitleFields.OTHER_NUMBER, 'b', "EAD").and('0', unit.attribute("id")));
    }
    add(unit);
  }

  /**
   * Reads a description. EAD(DDB) has a second one outside the collection, with the terms of use.
   */
  void add(EadElement description) {
    if (description.isInternal()) {
      add(ArchiveFields.REMARK, ArchiveFields.INTERNAL_ONLY);
    }
    description.takeInternal().forEach(each -> add(ArchiveFields.REMARK, headed(each)));
    readChildren(description);
  }

  void titleIfNone(String other) {
    title = title.isEmpty() ? other : title;
  }

  /** The link to the Nachlass is added by the import, which knows its IDN. */
  void place(String notation) {
    fields.add(Field.of(TitleFields.SERIES_LINK, 'x', notation));
  }

  String shelfmark() {
    return shelfmarks.isEmpty() ? "" : shelfmarks.get(0);
  }

  List<String> notCarried() {
    return notCarried;
  }

  PicaRecord record() {
    List<Field> all = new ArrayList<>(fields);
    all.addAll(names.fields());
    all.add(SystemFields.type(type()));
    all.add(titleField());
    joined.forEach(
        (tag, texts) ->
            all.add(
                Field.of(
                    tag, 'a', String.join(tag.equals(ArchiveFields.SUMMARY) ? " " : "; ", texts))));
    if (!languages.isEmpty()) {
      all.add(new Field(Tag.of(TitleFields.LANGUAGE), List.copyOf(languages)));
    }
    all.sort(Comparator.comparing(Field::tag));
    if (!shelfmarks.isEmpty() || !copyComments.isEmpty()) {
      Stream.of(
              Stream.of(Field.of(CopyFields.HEAD, 'b', "x")),
              shelfmarks.stream()
                  .map(mark -> Field.of(CopyFields.SHELFMARK, 'a', mark).and('x', "00")),
              copyComments.stream())
          .flatMap(Function.identity())
          .forEach(field -> all.add(field.withOccurrence("01")));
    }
    return new PicaRecord(all);
  }

  private Field titleField() {
    int colon = title.indexOf(" : ");
    return colon < 0
        ? Field.of(TitleFields.TITLE, 'a', title.isEmpty() ? UNTITLED : title)
        : Field.of(TitleFields.TITLE, 'a', title.substring(0, colon))
            .and('d', title.substring(colon + 3));
  }

  /** An item's material is told from its genre, and failing that from the roles of its names. */
  private String type() {
    if (kind != Kind.ITEM) {
      return kind == Kind.WHOLE ? ArchiveFields.ESTATE_TYPE : ArchiveFields.HEADING_TYPE;
    }
    String genre = String.join(" ", genres);
    if (LETTER.matcher(genre).find()
        || hasName(TitleFields.ADDRESSEES)
        || hasName(TitleFields.CORRESPONDENTS)) {
      return ArchiveFields.LETTER_TYPE;
    }
    if (WORK.matcher(genre).find() || (genre.isEmpty() && hasName(ArchiveFields.WRITERS))) {
      return ArchiveFields.MANUSCRIPT_TYPE;
    }
    return genre.isEmpty() || DOCUMENT.matcher(genre).find()
        ? ArchiveFields.DOCUMENT_TYPE
        : ArchiveFields.COLLECTED_TYPE;
  }

  private boolean hasName(TagGroup group) {
    return names.fields().stream().anyMatch(group::contains);
  }

  private void readChildren(EadElement parent) {
    parent.children().forEach(this::read);
  }

  private void read(EadElement element) {
    switch (element.name()) {
      case "head", "lb" -> {}
      case "did",
          "descgrp",
          "controlaccess",
          "index",
          "indexentry",
          "namegrp",
          "dsc",
          "daogrp",
          "daoset",
          "languageset",
          "physdescstructured" ->
          readChildren(element);
      case "unittitle" -> title(element);
      case "unitid" -> shelfmark(element);
      case "unitdate" -> date(element);
      case "origination" -> origination(element);
      case "persname", "corpname", "famname", "name" ->
          names.add(element, EadRoles.word(NamedAgent.Role.DOCUMENTED));
      case "geogname" -> placeName(element);
      case "subject", "occupation", "function", "title" -> descriptor(element);
      case "genreform" -> genre(element);
      case "physdesc" -> physical(element);
      case "extent" -> extent(element);
      case "dimensions" -> join(TitleFields.DIMENSIONS, element.text());
      case "langmaterial" -> languages(element);
      case "language" -> language(element);
      case "dao", "daoloc" -> address(element);
      case "scopecontent", "abstract" -> join(ArchiveFields.SUMMARY, element.text());
      case "phystech", "physfacet", "materialspec" -> join(ArchiveFields.CONDITION, element.text());
      case "bibliography" -> add(ArchiveFields.LITERATURE, prose(element));
      case "relatedmaterial", "otherfindaid" -> add(ArchiveFields.LITERATURE, headed(element));
      case "custodhist", "acqinfo" -> comment('a', prose(element));
      case "accessrestrict" -> comment('c', prose(element));
      case "userestrict" -> useRestriction(element);
      case "container" -> note(labelled(element.attribute("label", "type"), element.text()));
      case "physloc", "processinfo", "appraisal" -> add(ArchiveFields.REMARK, headed(element));
      case "note",
          "didnote",
          "odd",
          "p",
          "bioghist",
          "arrangement",
          "accruals",
          "altformavail",
          "originalsloc",
          "prefercite",
          "separatedmaterial",
          "fileplan" ->
          note(element);
      default -> notCarried.add(element.name());
    }
  }

  private void title(EadElement element) {
    if (title.isEmpty()) {
      title = element.text();
    } else {
      note(labelled(label(element, "Weiterer Titel"), element.text()));
    }
    element.find("unitdate").ifPresent(this::date);
  }

  /** A further number with a label of its own, such as an Altsignatur, is a note. */
  private void shelfmark(EadElement element) {
    String label = label(element, "Signatur");
    String mark = element.text();
    if (mark.isEmpty() || shelfmarks.contains(mark)) {
      return;
    }
    if (label.equals("Signatur")
        || (shelfmarks.isEmpty() && !label.matches("(?i).*(alt|früher|former|old).*"))) {
      shelfmarks.add(mark);
    } else {
      note(labelled(label, mark));
    }
  }

  private void date(EadElement element) {
    String normal = element.attribute("normal");
    String text = element.text();
    Optional<String> sorting =
        NormalDates.sortForm(normal.isEmpty() ? text : normal)
            .or(() -> Optional.of(text).filter(NormalDates::isSortForm));
    String worded = text.isEmpty() && sorting.isEmpty() ? normal : text;
    if (sorting.isEmpty() && !normal.isEmpty() && !text.isEmpty()) {
      notCarried.add("unitdate/@normal");
    }
    if (fields.stream().anyMatch(field -> field.is(TitleFields.CREATION_DATE))) {
      note(labelled(label(element, "Weiteres Datum"), worded.isEmpty() ? normal : worded));
      return;
    }
    List<Subfield> subfields = new ArrayList<>();
    if (!worded.isEmpty() && !sorting.equals(Optional.of(worded))) {
      subfields.add(new Subfield('s', worded));
    }
    sorting.ifPresent(date -> subfields.add(new Subfield('r', date)));
    if (!subfields.isEmpty()) {
      Field date = new Field(Tag.of(TitleFields.CREATION_DATE), subfields);
      fields.add(date);
      ArchiveFields.years(new PicaRecord(List.of(date))).ifPresent(fields::add);
    }
  }

  /** In EAD(DDB) an origination is the provenance, unless its label names a role. */
  private void origination(EadElement element) {
    String label = element.attribute("label");
    boolean bare = element.children().stream().allMatch(each -> each.name().equals("lb"));
    if (label.matches("(?i)pre|(vor)?provenienz") || (bare && label.isEmpty())) {
      comment('a', labelled(label.matches("(?i)pre|vor.*") ? "Vorprovenienz" : "", element.text()));
      return;
    }
    String role = label.isEmpty() ? EadRoles.CREATOR_OF_WHOLE : label;
    if (bare) {
      names.add(element, role);
    }
    for (EadElement child : element.children()) {
      if (child.name().endsWith("name")) {
        names.add(child, role);
      } else {
        read(child);
      }
    }
    if (!bare && element.ownText().codePoints().anyMatch(Character::isLetterOrDigit)) {
      note(labelled(role, element.text()));
    }
  }

  private void placeName(EadElement element) {
    if (element
        .attribute("role", "relator")
        .matches("(?i)(entstehungs|absende|ausstellungs|schreib)ort")) {
      term(element).ifPresent(place -> fields.add(Field.of(TitleFields.PUBLICATION, 'p', place)));
    } else {
      descriptor(element);
    }
  }

  private void descriptor(EadElement element) {
    term(element).ifPresent(term -> add(ArchiveFields.DESCRIPTORS, term));
  }

  /** For the fields that have no place for an authority's number. */
  private Optional<String> term(EadElement element) {
    if (!element.attribute("authfilenumber", "identifier").isEmpty()) {
      notCarried.add(element.name() + "/@authfilenumber");
    }
    return Stream.of(element.text(), element.attribute("normal"))
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  /** 1131 takes only the terms of its list, so any other genre is a note. */
  private void genre(EadElement element) {
    String name = element.text().isEmpty() ? element.attribute("normal") : element.text();
    genres.add(name);
    Optional<FormTerms.Term> term =
        directories.formTerms().named(name).filter(each -> !each.idn().isEmpty());
    if (term.isPresent()) {
      fields.add(Field.of(TitleFields.FORM_TERM, '9', term.get().idn()));
    } else if (kind != Kind.WHOLE || !name.equals(UnitDescription.ESTATE_GENRE.name())) {
      term(element).ifPresent(text -> note(UnitDescription.GENRE_NOTE + text));
    }
  }

  private void physical(EadElement element) {
    if (element.ownText().isEmpty()) {
      readChildren(element);
    } else {
      join(TitleFields.EXTENT, element.text());
    }
  }

  private void extent(EadElement element) {
    String unit = element.attribute("unit");
    join(
        TitleFields.EXTENT,
        (element.text() + (element.text().contains(unit) ? "" : " " + unit)).strip());
  }

  private void languages(EadElement element) {
    if (element.ownText().codePoints().noneMatch(Character::isLetter)) {
      readChildren(element);
    } else {
      element.all().forEach(this::addLanguageCode);
      join(ArchiveFields.LANGUAGE_NOTE, element.text());
    }
  }

  private void language(EadElement element) {
    if (!addLanguageCode(element)) {
      join(
          ArchiveFields.LANGUAGE_NOTE,
          element.text().isEmpty() ? element.attribute("langcode") : element.text());
    }
  }

  private boolean addLanguageCode(EadElement element) {
    String code = element.attribute("langcode").toLowerCase(Locale.ROOT);
    boolean known = directories.values().table("languages").find(code).isPresent();
    if (known) {
      languages.add(new Subfield('a', code));
    }
    return known;
  }

  private void address(EadElement element) {
    if (element.attribute("href").isEmpty()) {
      notCarried.add(element.name());
    } else {
      fields.add(Field.of(ArchiveFields.DIGITAL_COPY, 'u', element.attribute("href")));
    }
  }

  /** The licences of the metadata and of the images say nothing about the material's use. */
  private void useRestriction(EadElement element) {
    if (element.attribute("type").matches("ead|dao")) {
      notCarried.add("userestrict (" + element.attribute("type") + ")");
    } else {
      comment('c', prose(element));
    }
  }

  private void note(EadElement element) {
    switch (element.textAt("head")) {
      case "Steuerfelder" -> notCarried.add("odd (Steuerfelder)");
      case "Bemerkung" -> note(prose(element));
      default -> note(headed(element));
    }
  }

  private void note(String text) {
    add(ArchiveFields.NOTE, text);
  }

  private void comment(char code, String text) {
    if (!text.isEmpty()) {
      copyComments.add(Field.of(ArchiveFields.COPY_COMMENT, code, text));
    }
  }

  private void add(String tag, String text) {
    if (!text.isEmpty()) {
      fields.add(Field.of(tag, 'a', text));
    }
  }

  private void join(String tag, String text) {
    if (!text.isEmpty()) {
      joined.computeIfAbsent(tag, any -> new ArrayList<>()).add(text);
    }
  }

  /** The text, followed by the web addresses that its links hide. */
  private static String prose(EadElement element) {
    String text = element.text();
    return (text
            + element
                .all()
                .map(each -> each.attribute("href"))
                .filter(href -> ADDRESS.matcher(href).matches() && !text.contains(href))
                .map(href -> " <" + href + ">")
                .collect(Collectors.joining()))
        .strip();
  }

  private static String headed(EadElement element) {
    return labelled(element.textAt("head"), prose(element));
  }

  private static String label(EadElement element, String usual) {
    String own = element.attribute("label", "type", "localtype");
    return own.isEmpty() ? usual : own;
  }

  private static String labelled(String label, String text) {
    return label.isEmpty() || text.isEmpty()
        ? text
        : label + (label.endsWith(":") ? " " : ": ") + text;
  }
}
