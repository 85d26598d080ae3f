package picaterm.exchange.download;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picaterm.directory.Directories;
import picaterm.directory.Profile;
import picaterm.exchange.Source;
import picaterm.exchange.TextLine;
import picaterm.exchange.io.RecordBuilder;
import picaterm.pica3.FieldOrder;
import picaterm.pica3.Pica3;
import picaterm.pica3.Reading;
import picaterm.pica3.TypedField;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.SystemFields;
import picaterm.text.Message;
import picaterm.text.Unicode;

/** One record's PICA3 lines from a file. Its IDN and stamps stand in the lines above the fields. */
final class Pica3Record {
  /** Holds a line of another network's PICA3 that no directory at hand can read. */
  private static final String UNREAD = "099X";

  private static final Pattern IDN =
      Pattern.compile("\\h*SET: .*\\b(?:PPN|IDN): *([0-9]+[Xx]?)\\b");
  private static final Pattern STAMPS =
      Pattern.compile(
          "\\h*Eingabe: (\\S*) +\\S+nderung: (\\S*)(?: (\\d\\d:\\d\\d:\\d\\d))? +Status: ?(\\S*)");

  /** GBV and K10plus downloads show system fields under numbers that the DNB does not have. */
  private static final Pattern OTHER_NETWORK = Pattern.compile("000[0A-Z] ");

  private final Directories directories;
  private final List<TextLine> lines;
  private final RecordBuilder draft;
  private final List<Field> fields = new ArrayList<>();
  private final IdentityHashMap<Field, Source.Origin> origins = new IdentityHashMap<>();

  Pica3Record(Directories directories, List<TextLine> lines, RecordBuilder draft) {
    this.directories = directories;
    this.lines = lines;
    this.draft = draft;
  }

  void read() {
    String text = lines.stream().map(Pica3Record::tidy).collect(Collectors.joining("\n"));
    Reading reading = new Pica3(directories).readFromFile(text);
    for (TypedField typed : reading.fields()) {
      Field field =
          directories.profile() == Profile.K10PLUS ? decomposed(typed.field()) : typed.field();
      fields.add(field);
      origins.put(field, new Source.Origin(lines.get(typed.line() - 1).number(), typed::column));
    }
    boolean understood = directories.title().numbersSystemFields();
    if (lines.stream().anyMatch(line -> OTHER_NETWORK.matcher(line.text()).lookingAt())
        && (!understood || reading.faults().stream().anyMatch(Diagnostic::isError))) {
      keepUnread(reading.faults(), understood);
    } else {
      reading
          .faults()
          .forEach(
              fault ->
                  draft.note(
                      new Diagnostic(
                          fault.severity(),
                          lines.get(fault.line() - 1).number(),
                          fault.column(),
                          fault.message())));
    }
    lines.forEach(this::readHeader);

    PicaRecord record = new PicaRecord(fields);
    add(record.titleFields());
    for (Holding holding : record.holdings()) {
      add(holding.localFields());
      holding.copies().forEach(copy -> add(copy.fields()));
    }
  }

  /**
   * K10plus shows composed characters and stores decomposed ones, so its PICA3 is read as those.
   */
  private static Field decomposed(Field field) {
    return new Field(
        field.tag(),
        field.subfields().stream()
            .map(each -> new Subfield(each.code(), Unicode.nfd(each.value())))
            .toList());
  }

  /** Blanks at the end of a line are an editor's doing. */
  private static String tidy(TextLine line) {
    String text = line.text();
    int end = text.length();
    while (end > 0 && TextLine.isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.startsWith("Mailbox:") ? "" : text.substring(0, end);
  }

  private void keepUnread(List<Diagnostic> faults, boolean understood) {
    List<TextLine> unread =
        faults.stream()
            .filter(Diagnostic::isError)
            .map(fault -> lines.get(fault.line() - 1))
            .distinct()
            .toList();
    unread.forEach(line -> put(Field.of(UNREAD, 'a', line.text()), line));
    if (understood) {
      draft.warning(unread.get(0), 0, Message.of("exchange.unread-lines", unread.size(), UNREAD));
    } else {
      draft.warning(
          lines.get(0),
          0,
          Message.of(
              "exchange.try-profile", Message.of("exchange.other-network", unread.size(), UNREAD)));
    }
  }

  private void readHeader(TextLine line) {
    Matcher idn = IDN.matcher(line.text());
    if (idn.lookingAt()) {
      putIfMissing(SystemFields.idn(idn.group(1)), line);
    }
    Matcher stamps = STAMPS.matcher(line.text());
    if (stamps.lookingAt()) {
      Field changed = Field.of(SystemFields.CHANGED, '0', stamps.group(2));
      putIfMissing(Field.of(SystemFields.ENTERED, '0', stamps.group(1)), line);
      putIfMissing(
          stamps.group(3) == null ? changed : changed.and('t', stamps.group(3) + ".000"), line);
      putIfMissing(Field.of(SystemFields.STATUS_CHANGED, '0', stamps.group(4)), line);
    }
  }

  private void putIfMissing(Field field, TextLine line) {
    if (!field.subfields().get(0).value().isEmpty()
        && new PicaRecord(fields).field(field.tag().name()).isEmpty()) {
      put(field, line);
    }
  }

  private void put(Field field, TextLine line) {
    fields.add(field);
    origins.put(field, new Source.Origin(line.number(), subfield -> 1));
  }

  private void add(List<Field> level) {
    for (Field field : FieldOrder.arrange(List.of(), level)) {
      draft.add(
          field,
          origins.getOrDefault(field, new Source.Origin(lines.get(0).number(), subfield -> 1)));
    }
  }
}
