package picaterm.pica3;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.Idn;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.Subfields;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.Unicode;

/** Reads the lines of one record, once. */
final class TextReader {
  private static final Pattern HEADER = Pattern.compile("\\s*(?:SET|Eingabe|Warnung):");
  private static final Pattern WHOLE_HEADER =
      Pattern.compile(
          "\\s*(?:SET:.*?(?:PPN|IDN): *(?:[0-9]+[Xx]?)?(?:\\h*SEITE ?[0-9]+(?: \\.)?)?"
              + "|Eingabe:.*?Status: ?(?:\\S*?:\\d\\d-\\d\\d-\\d\\d|\\S+$)?)");
  private static final Pattern LIBRARY = Pattern.compile("\\s*\\[ILN (.*)]\\s*");
  private static final Pattern NUMBER = Pattern.compile("[0-9]{3,4}|[Ee][0-9]{3}");
  private static final Pattern TYPE_LINE =
      Pattern.compile("(?md)^\\h*(?:(?:0500|005)\\h+(?:\\$0)?|002@(?:/00)?\\h+[$ƒ]0)([^\\s$ƒ]+)");
  private static final Pattern AUTHORITY_LINE = Pattern.compile("(?md)^\\h*[0-9]{3}\\h");
  private static final Pattern TITLE_LINE = Pattern.compile("(?md)^\\h*[0-9]{4}\\h");

  private static final Pattern LINE_AFTER_LINK =
      Pattern.compile("!\\d+[Xx]?!((\\d{3,4}) [^\\[]*+)$");

  private static final Pattern NO_BREAK = Pattern.compile("[\\xA0\\u202F]");

  private record Found(Field field, ScannedLine line) {}

  private final Directories directories;
  private final KnownExpansions known;
  private final boolean fromFile;
  private final String text;
  private final Directory directory;
  private final Directory shownWith;
  private final EarlierFields earlier;
  private final List<String> libraries;
  private final List<TypedField> fields = new ArrayList<>();
  private final List<Diagnostic> faults = new ArrayList<>();
  private int lineNumber;
  private int copy;

  /** From a file, values are kept as they are and the text after a link is kept as $8. */
  TextReader(
      Directories directories,
      String text,
      PicaRecord before,
      LinkTargets targets,
      boolean fromFile) {
    this.directories = directories;
    known = new KnownExpansions(directories, targets, before);
    this.fromFile = fromFile;
    this.text = text;
    directory = directoryFor(directories, text, before);
    shownWith = before.fields().isEmpty() ? directory : directories.forType(before.type());
    libraries = before.holdings().stream().map(Holding::iln).toList();
    earlier = new EarlierFields(shownWith, before);
  }

  static String typeOf(String text) {
    Matcher type = TYPE_LINE.matcher(text);
    return type.find() ? type.group(1) : "";
  }

  Reading read() {
    for (String line : text.split("\r?\n", -1)) {
      lineNumber++;
      Matcher library = LIBRARY.matcher(line);
      if (library.matches()) {
        copy = 0;
        if (fromFile && !library.group(1).isEmpty()) {
          fields.add(
              new TypedField(
                  Field.of(Holding.OPENER, 'a', library.group(1)), lineNumber, false, List.of()));
        } else if (!fromFile && !libraries.contains(library.group(1))) {
          warnOfUnstored(line, 0);
        }
      } else if (HEADER.matcher(line).lookingAt()) {
        skipHeader(line);
      } else if (!line.isBlank()) {
        readLine(line);
      }
    }
    return new Reading(fields, faults);
  }

  /**
   * The lines above a record are no fields, but what has been joined to their end may be one. In a
   * download file {@code Warnung:} is such a line too; in a draft it may be the user's own text.
   */
  private void skipHeader(String line) {
    Matcher whole = WHOLE_HEADER.matcher(line);
    if (whole.lookingAt()) {
      warnOfUnstored(line, whole.end());
    } else if (!fromFile && line.strip().startsWith("Warnung:")) {
      warnOfUnstored(line, 0);
    }
  }

  private void warnOfUnstored(String line, int from) {
    String rest = line.substring(from);
    if (!rest.isBlank()) {
      faults.add(
          Diagnostic.warning(
              lineNumber,
              line.codePointCount(0, from) + 1,
              Message.of("pica3.unstored-line", Unicode.nfc(rest.strip()))));
    }
  }

  private static Directory directoryFor(Directories directories, String text, PicaRecord before) {
    String type = typeOf(text);
    if (!type.isEmpty()) {
      return directories.forType(type);
    }
    boolean authority =
        before.type().isEmpty()
            && AUTHORITY_LINE.matcher(text).find()
            && !TITLE_LINE.matcher(text).find();
    return authority ? directories.authority() : directories.forType(before.type());
  }

  private void readLine(String line) {
    // When the record type has just been changed, the other lines are still in the old directory's
    // form.
    if (shownWith != directory
        && find(line, shownWith, new ArrayList<>())
            .filter(found -> keep(found, shownWith))
            .isPresent()) {
      return;
    }
    List<Diagnostic> ofLine = new ArrayList<>();
    Optional<Found> found = find(line, directory, ofLine);
    if (found.isPresent() && keep(found.get(), directory)) {
      return;
    }
    faults.addAll(ofLine);
    Optional<Diagnostic> joined = found.flatMap(this::joinedLine);
    joined.ifPresent(faults::add);
    if (joined.isPresent()) {
      add(
          fromFile ? found.orElseThrow().field() : typed(found.orElseThrow().field()),
          found.orElseThrow(),
          false);
    } else if (found.isPresent() && fromFile) {
      warnOfOddExpansion(found.get());
      add(found.get().field(), found.get(), false);
    } else if (found.isPresent()) {
      warnOfTextAfterLink(found.get(), directory);
      Field field = typed(found.get().field());
      warnOfHiddenSubfields(found.get(), field);
      add(field, found.get(), false);
    }
  }

  /**
   * Finds a whole line that stands right behind a link, as in {@code 3010 !IDN!4060 4 Hefte}. That
   * is an error where its text would not be stored, and else a warning.
   */
  private Optional<Diagnostic> joinedLine(Found found) {
    Matcher joined = LINE_AFTER_LINK.matcher(found.line().text());
    if (found.field().value('9').isEmpty()
        || Tag.parse(found.line().number()).isPresent()
        || !joined.find()
        || directory.byNumber(joined.group(2)).isEmpty()) {
      return Optional.empty();
    }
    LinkedField linked = LinkedField.of(directory, found.field());
    if (!fromFile && !linked.brought().isEmpty() && known.otherText(linked).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Diagnostic(
            fromFile || linked.brought().isEmpty() ? Severity.WARNING : Severity.ERROR,
            lineNumber,
            found.line().column(joined.start(1)),
            Message.of(
                "pica3.line-after-link", found.line().number(), Unicode.nfc(joined.group(1)))));
  }

  private void warnOfTextAfterLink(Found found, Directory in) {
    LinkedField linked = LinkedField.of(in, found.field());
    String other = known.otherText(linked);
    warnAfterLink(
        found,
        linked,
        other,
        Message.of(
            "pica3.unstored-after-link",
            found.line().number(),
            Unicode.nfc(other),
            linked.target().orElse("")));
  }

  /** Without the expansion between them, {@code !IDN!Amsel [Tp1]$gAach} reads like a dump's. */
  private void warnOfHiddenSubfields(Found found, Field stored) {
    LinkedField typed = LinkedField.of(directory, found.field());
    LinkedField linked = LinkedField.of(directory, stored);
    if (linked.own().subfields().size() < typed.own().subfields().size()) {
      warnOfKeptAsExpansion(found, typed, KnownExpansions.written(linked.brought()));
    }
  }

  private void warnOfOddExpansion(Found found) {
    LinkedField linked = LinkedField.of(directory, found.field());
    if (linked.form() == LinkedField.Form.TEXT && Tag.parse(found.line().number()).isEmpty()) {
      String after = linked.brought().get(0).value();
      warnOfKeptAsExpansion(
          found, linked, after.substring(ExpansionText.plausibleLength(after)).strip());
    }
  }

  private void warnOfKeptAsExpansion(Found found, LinkedField linked, String other) {
    warnAfterLink(
        found,
        linked,
        other,
        Message.of("pica3.kept-as-expansion", found.line().number(), Unicode.nfc(other)));
  }

  private void warnAfterLink(Found found, LinkedField linked, String other, Message message) {
    if (!other.isEmpty()) {
      ScannedLine line = found.line();
      int link = line.placed().get(linked.link()).offset();
      int start = Math.max(link, line.text().lastIndexOf(other));
      faults.add(Diagnostic.warning(lineNumber, line.column(start), message));
    }
  }

  private Optional<Found> find(String content, Directory in, List<Diagnostic> ofLine) {
    ScannedLine line = new ScannedLine(content);
    Tag tag = in.picaPlusTag(line.number()).orElse(null);
    if (tag != null) {
      PicaPlusLine.parse(line);
      if (tag.level() == Level.COPY || tag.name().equals(Holding.OPENER)) {
        copy = tag.number();
      }
    } else {
      FieldDefinition definition = in.byNumber(line.number()).orElse(null);
      if (definition == null) {
        if (line.position() < content.length() || !NUMBER.matcher(line.number()).matches()) {
          ofLine.add(Diagnostic.error(lineNumber, 1, unknown(line.number())));
        }
        return Optional.empty();
      }
      Pica3Parser.parse(line, definition, known);
      warnOfNoBreakSpaces(line, definition);
      tag = tagOf(definition);
      if (tag.level() == Level.COPY && copy == 0 && !line.placed().isEmpty()) {
        ofLine.add(Diagnostic.error(lineNumber, 1, Message.of("pica3.no-copy", line.number())));
      }
    }
    ofLine.addAll(line.faults(lineNumber));
    return line.placed().isEmpty() || ofLine.stream().anyMatch(Diagnostic::isError)
        ? Optional.empty()
        : Optional.of(new Found(new Field(tag, line.subfields()), line));
  }

  /** Text from a web page has them where control characters need blanks, and they look the same. */
  private void warnOfNoBreakSpaces(ScannedLine line, FieldDefinition definition) {
    String content = line.text();
    Matcher space = NO_BREAK.matcher(content);
    if (!space.find(new ScannedLine(content).position())) {
      return;
    }
    int first = space.start();
    ScannedLine meant =
        Pica3Parser.parse(new ScannedLine(space.replaceAll(" ")), definition, known);
    if (!codes(meant).equals(codes(line))) {
      line.report(Severity.WARNING, first, Message.of("pica3.no-break-space"));
    }
  }

  private static List<Character> codes(ScannedLine line) {
    return line.subfields().stream().map(Subfield::code).toList();
  }

  private Tag tagOf(FieldDefinition definition) {
    Tag tag = definition.tag();
    if (definition.opensCopy()) {
      copy = tag.number();
    }
    return tag.level() == Level.COPY ? tag.withNumber(copy) : tag;
  }

  private Message unknown(String number) {
    if (!NUMBER.matcher(number).matches()) {
      return Message.of("pica3.not-a-field", ScannedLine.quoted(number));
    }
    if (directory == directories.authority()) {
      return Message.of("pica3.unknown-authority-field", number);
    }
    return directory == directories.title()
        ? Message.of("pica3.unknown-field", number)
        : Message.of("pica3.unknown-archive-field", number);
  }

  private boolean keep(Found found, Directory in) {
    Optional<Field> stored = earlier.take(LinkedField.of(in, found.field()).own());
    if (stored.isPresent()) {
      warnOfTextAfterLink(found, in);
      add(stored.get(), found, true);
    }
    return stored.isPresent();
  }

  /**
   * The field as it is stored: decomposed, and with no expansion but the one that its link had, or
   * that another link to the same outside target brought.
   */
  private Field typed(Field field) {
    LinkedField linked = LinkedField.of(directory, field);
    Field own =
        new Field(field.tag(), linked.own().subfields().stream().map(TextReader::typed).toList());
    LinkedField bare = new LinkedField(own, linked.link(), LinkedField.Form.NONE, List.of());
    return earlier
        .sameLink(bare)
        .map(old -> bare.withEither(directory, old.form(), old.brought(), Unicode.nfd(old.text())))
        .orElseGet(() -> known.withBrought(directory, own));
  }

  private static Subfield typed(Subfield subfield) {
    String value = subfield.value();
    return new Subfield(
        subfield.code(),
        subfield.code() == '9' && LinkedField.isNumber(value)
            ? Idn.canonical(value)
            : Unicode.nfd(value));
  }

  /**
   * The typed and the stored field differ only in their expansion, so the subfields after it are
   * matched from the end.
   */
  private void add(Field field, Found found, boolean untouched) {
    List<Integer> columns = new ArrayList<>();
    found.line().placed().forEach(each -> columns.add(found.line().column(each.offset())));
    int link = Subfields.indexOf(found.field().subfields(), '9');
    int surplus = columns.size() - field.subfields().size();
    if (surplus > 0) {
      columns.subList(link + 1, link + 1 + surplus).clear();
    } else if (surplus < 0) {
      columns.addAll(link + 1, Collections.nCopies(-surplus, columns.get(link)));
    }
    fields.add(new TypedField(field, lineNumber, untouched, columns));
  }
}
