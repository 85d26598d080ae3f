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
import picaterm.text.Message;
import picaterm.text.Unicode;

/** Reads the lines of one record, once. */
final class TextReader {
  private static final Pattern HEADER = Pattern.compile("\\s*(?:SET|Eingabe|Warnung):");
  private static final Pattern LIBRARY = Pattern.compile("\\s*\\[ILN (.*)]\\s*");
  private static final Pattern NUMBER = Pattern.compile("[0-9]{3,4}|[Ee][0-9]{3}");
  private static final Pattern TYPE_LINE =
      Pattern.compile(
          "(?md)^[ \\t]*(?:(?:0500|005)[ \\t]+(?:\\$0)?|002@(?:/00)?[ \\t]+[$ƒ]0)([^\\s$ƒ]+)");
  private static final Pattern AUTHORITY_LINE = Pattern.compile("(?md)^[ \\t]*[0-9]{3}[ \\t]");
  private static final Pattern TITLE_LINE = Pattern.compile("(?md)^[ \\t]*[0-9]{4}[ \\t]");

  private record Found(Field field, ScannedLine line) {}

  private final Directories directories;
  private final Links links;
  private final LinkTargets targets;
  private final boolean fromFile;
  private final String text;
  private final Directory directory;
  private final Directory shownWith;
  private final EarlierFields earlier;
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
    this.links = new Links(directories);
    this.targets = targets;
    this.fromFile = fromFile;
    this.text = text;
    directory = directoryFor(directories, text, before);
    shownWith = before.fields().isEmpty() ? directory : directories.forType(before.type());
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
        }
      } else if (!line.isBlank() && !HEADER.matcher(line).lookingAt()) {
        readLine(line);
      }
    }
    return new Reading(fields, faults);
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
    found.ifPresent(each -> add(fromFile ? each.field() : typed(each.field()), each, false));
  }

  private Optional<Found> find(String content, Directory in, List<Diagnostic> ofLine) {
    ScannedLine line = new ScannedLine(content);
    Tag tag = Tag.parse(line.number()).orElse(null);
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
      Pica3Parser.parse(line, definition, idn -> links.present(idn, targets));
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
    stored.ifPresent(field -> add(field, found, true));
    return stored.isPresent();
  }

  /** The field as it is stored: decomposed, and with no expansion but the one its link had. */
  private Field typed(Field field) {
    LinkedField linked = LinkedField.of(directory, field);
    Field own =
        new Field(field.tag(), linked.own().subfields().stream().map(TextReader::typed).toList());
    LinkedField bare = new LinkedField(own, linked.link(), LinkedField.Form.NONE, List.of());
    return earlier
        .sameLink(bare)
        .map(old -> bare.withEither(directory, old.form(), old.brought(), Unicode.nfd(old.text())))
        .orElse(own);
  }

  private static Subfield typed(Subfield subfield) {
    String value = subfield.value();
    return new Subfield(
        subfield.code(),
        subfield.code() == '9' && LinkedField.isNumber(value)
            ? Idn.canonical(value)
            : Unicode.nfd(value));
  }

  /** Line and stored field differ only in the length of the expansion, so the ends are lined up. */
  private void add(Field field, Found found, boolean untouched) {
    List<Integer> columns = new ArrayList<>();
    found.line().placed().forEach(each -> columns.add(found.line().column(each.offset())));
    int link = LinkedField.indexOf(found.field().subfields(), '9');
    int surplus = columns.size() - field.subfields().size();
    if (surplus > 0) {
      columns.subList(link + 1, link + 1 + surplus).clear();
    } else if (surplus < 0) {
      columns.addAll(link + 1, Collections.nCopies(-surplus, columns.get(link)));
    }
    fields.add(new TypedField(field, lineNumber, untouched, columns));
  }
}
