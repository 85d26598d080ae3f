package picaterm.exchange.io;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picaterm.directory.Directories;
import picaterm.exchange.Entry;
import picaterm.exchange.Format;
import picaterm.exchange.Source;
import picaterm.exchange.TextLine;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Tag;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.SystemFields;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.internal.SizeLimits;

/** A record while it is being read: its fields and faults so far, both bounded in number. */
public final class RecordBuilder {
  private static final int MOST_FAULTS = 100;

  private final List<Field> fields = new ArrayList<>();
  private final List<Diagnostic> faults = new ArrayList<>();
  private final List<Source.Origin> origins = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final Format format;
  private Optional<Original> original = Optional.empty();
  private Optional<Conversion> conversion = Optional.empty();
  private Optional<String> number = Optional.empty();
  private Optional<TableRow> row = Optional.empty();
  private String leader = "";
  private boolean skipped;
  private int firstLine;
  private int firstColumn = 1;
  private long length;
  private boolean hasIdn;
  private boolean tooLarge;
  private boolean patch;
  private @Nullable Runnable deferred;

  public RecordBuilder(Format format) {
    this.format = format;
  }

  /** Counts a line towards this record, and tells whether it is worth parsing. */
  public boolean admit(TextLine line) {
    if (firstLine == 0) {
      firstLine = line.number();
    }
    if (tooLarge) {
      return false;
    }
    length += line.text().length();
    Optional<Message> excess = SizeLimits.RECORD.exceededBy(lines.size() + 1L, length);
    if (excess.isPresent()) {
      tooLarge = true;
      error(line, 0, excess.get());
      return false;
    }
    line.fault().ifPresent(this::note);
    lines.add(line.text());
    return true;
  }

  /** Sets the place of a record that is not read line by line. */
  public void begin(int line, int column) {
    firstLine = line;
    firstColumn = column;
  }

  public void keep(Original asItStood) {
    original = Optional.of(asItStood);
    length = asItStood.bytes().length;
  }

  /**
   * Leaves the rest of the filling until the record is needed. That work may be done on another
   * thread, while later records are read.
   */
  public void defer(Runnable rest) {
    deferred = rest;
  }

  /** The record as the file's entry with this number, {@linkplain #measure measured}. */
  public PendingEntry toPendingEntry(long place, Directories directories) {
    return new PendingEntry(
        () -> {
          measure(directories);
          return toEntry(place);
        },
        length,
        deferred != null);
  }

  private void complete() {
    Runnable rest = deferred;
    if (rest != null) {
      deferred = null;
      rest.run();
    }
  }

  /** Sets the number by which messages name the record if it has no IDN. */
  public void numbered(String ownNumber) {
    number = Optional.of(ownNumber);
  }

  /** Takes the fields of a record that came in another format. They all have its place. */
  public void converted(PicaRecord record, Conversion how) {
    Source.Origin origin = new Source.Origin(firstLine, subfield -> firstColumn);
    record.fields().forEach(field -> add(field, origin));
    conversion = Optional.of(how);
  }

  /** Takes the fields of a table's row, each at its column. */
  public void row(TableRow read) {
    row = Optional.of(read);
    begin(read.number(), read.noColumn() + 1);
    length = read.cells().stream().mapToLong(String::length).sum();
    lines.add(String.join("\t", read.cells()));
    read.fields()
        .forEach(
            each -> add(each.field(), new Source.Origin(firstLine, subfield -> each.column() + 1)));
    conversion = Optional.of(new Conversion("", "", false, List.of()));
  }

  public void warn(Message message) {
    note(Diagnostic.warning(firstLine, firstColumn, message));
  }

  /** Leaves the record out for a reason that is no fault of the file. */
  public void skip(Message reason) {
    warn(reason);
    skipped = true;
  }

  public boolean hasErrors() {
    return !faults.isEmpty() && faults.stream().anyMatch(Diagnostic::isError);
  }

  /** Refuses a record that fits this file's format, but could not be read back from another. */
  private void measure(Directories directories) {
    complete();
    if (!RecordSize.isSmall(length) && !hasErrors()) {
      RecordSize.excess(new PicaRecord(fields), directories)
          .ifPresent(excess -> note(Diagnostic.error(firstLine, 1, excess)));
    }
  }

  /** Refuses a record with a field marked + or -, since loading it would replace the whole one. */
  public void refuseAsPatch(int line, int column) {
    if (!patch) {
      patch = true;
      note(Diagnostic.error(line, column, Message.of("exchange.patch")));
    }
  }

  /** Notes the number that a dump puts before each level of a record, if this has none yet. */
  public void ledBy(String idn) {
    leader = leader.isEmpty() ? idn : leader;
  }

  /** Whether it has fields, and they are all local or copy fields. */
  public boolean holdsOnlyHoldings() {
    return conversion.isEmpty() && !fields.isEmpty() && !hasTitleLevel();
  }

  /** Takes over the holdings that the file has set off from this title; false for anything else. */
  public boolean join(RecordBuilder next) {
    complete();
    next.complete();
    if (!next.holdsOnlyHoldings() || conversion.isPresent() || !hasTitleLevel()) {
      return false;
    }
    if (tooLarge) {
      return true;
    }
    length += next.length;
    Optional<Message> excess =
        SizeLimits.RECORD.exceededBy((long) lines.size() + next.lines.size(), length);
    if (excess.isPresent()) {
      tooLarge = true;
      note(Diagnostic.error(next.firstLine, 1, excess.get()));
    } else {
      checkLeader(next);
      checkCopyNumber(next);
      fields.addAll(next.fields);
      origins.addAll(next.origins);
      lines.addAll(next.lines);
      next.faults.forEach(this::note);
    }
    return true;
  }

  /** A copy's leader may run on into its ILN. */
  private void checkLeader(RecordBuilder holdings) {
    if (!holdings.leader.isEmpty() && !holdings.leader.startsWith(leader)) {
      Message message = Message.of("exchange.copy-of-other-title", holdings.leader, leader);
      note(Diagnostic.error(holdings.firstLine, 1, message));
    }
  }

  /** Holdings that open no block of their own go on with the last one here. */
  private void checkCopyNumber(RecordBuilder holdings) {
    epnsUpToOpener(holdings.fields)
        .findFirst()
        .filter(epn -> epnsUpToOpener(Lists.reverse(fields)).anyMatch(epn::sameAs))
        .map(epn -> Message.of("exchange.copy-number-twice", epn))
        .ifPresent(message -> note(Diagnostic.warning(holdings.firstLine, 1, message)));
  }

  private static Stream<Tag> epnsUpToOpener(List<Field> fields) {
    return fields.stream()
        .takeWhile(field -> !field.is(Holding.OPENER))
        .filter(field -> field.is(CopyFields.EPN))
        .map(Field::tag);
  }

  private boolean hasTitleLevel() {
    return hasIdn || fields.stream().anyMatch(field -> field.tag().level() == Level.TITLE);
  }

  /**
   * Takes off the blanks that all values have around them, and warns of an IDN or type with any.
   */
  public void removePadding() {
    Padding padding = Padding.of(fields);
    for (int i = 0; i < fields.size(); i++) {
      Field field = padding.removedFrom(fields.get(i));
      Source.Origin origin = origins.get(i);
      fields.set(i, field);
      if (padding.before()) {
        origins.set(
            i,
            new Source.Origin(
                origin.line(), index -> origin.column().applyAsInt(index) + (index < 0 ? 0 : 1)));
      }
      if ((field.is(SystemFields.IDN) || field.is(SystemFields.TYPE)) && Padding.isIn(field)) {
        note(
            Diagnostic.warning(
                origin.line(),
                origin.column().applyAsInt(0),
                Message.of("exchange.partly-padded", field.tag())));
      }
    }
  }

  public boolean isTooLarge() {
    return tooLarge;
  }

  /** Adds a field that has no place within its line. */
  public void add(Field field, TextLine line) {
    add(field, new Source.Origin(line.number(), subfield -> 1));
  }

  public void add(Field field, Source.Origin origin) {
    if (field.is(SystemFields.IDN)) {
      if (hasIdn) {
        note(
            Diagnostic.error(
                origin.line(), origin.column().applyAsInt(-1), Message.of("exchange.second-idn")));
      }
      hasIdn = true;
    }
    fields.add(field);
    origins.add(origin);
  }

  public void error(TextLine line, int offset, Message message) {
    note(Severity.ERROR, line, offset, message);
  }

  public void warning(TextLine line, int offset, Message message) {
    note(Severity.WARNING, line, offset, message);
  }

  public Entry toEntry(long place) {
    complete();
    if (fields.isEmpty() && !skipped && !hasErrors()) {
      faults.add(Diagnostic.error(firstLine, 1, Message.of("exchange.no-fields")));
    }
    faults.sort(Diagnostic.BY_PLACE);
    PicaRecord record = new PicaRecord(fields);
    boolean sound = !hasErrors() && !skipped;
    return new Entry(
        place,
        firstLine,
        record.idn().or(() -> number),
        sound ? Optional.of(record) : Optional.empty(),
        faults,
        new Source(
            record,
            origins,
            lines,
            firstLine,
            format,
            original,
            conversion.filter(any -> sound),
            row));
  }

  private void note(Severity severity, TextLine line, int offset, Message message) {
    // Finding the column walks the line, which must not happen a million times.
    if (faults.size() <= MOST_FAULTS) {
      note(new Diagnostic(severity, line.number(), line.column(offset), message));
    }
  }

  public void note(Diagnostic fault) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(fault);
    } else if (faults.size() == MOST_FAULTS) {
      faults.add(
          Diagnostic.error(fault.line(), fault.column(), Message.of("exchange.more-faults")));
    }
  }
}
