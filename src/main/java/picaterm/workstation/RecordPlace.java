package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.SetLine;
import picaterm.record.Copy;
import picaterm.record.PicaRecord;
import picaterm.store.DamagedData;
import picaterm.store.StoredRecord;
import picaterm.text.Line;
import picaterm.text.Refusal;
import picaterm.text.Style;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** One record of a set in full, and the number of a copy to be in view. */
record RecordPlace(Cursor at, Display display, OptionalInt copy) implements Place {
  RecordPlace(Cursor at, Display display) {
    this(at, display, OptionalInt.empty());
  }

  /** A record that stands in no numbered set. */
  static RecordPlace of(StoredRecord stored, Display display) {
    return new RecordPlace(new Cursor(RecordSet.ofOne(stored.number()), 0), display);
  }

  static void follow(Session session, String idn) {
    Optional<Place> stored = session.catalog().get(idn).map(target -> of(target, Display.PICA3));
    session
        .trail()
        .go(
            stored
                .or(
                    () ->
                        session.catalog().targets().find(idn).map(term -> new TermPlace(idn, term)))
                .orElseThrow(() -> new Refusal("workstation.link-leads-outside", idn)));
  }

  @Override
  public View view(Session session) {
    String idn = record().map(session.catalog().history()::idnOf).orElse("");
    Optional<StoredRecord> stored;
    try {
      stored = record().flatMap(session.catalog()::get);
    } catch (DamagedData damage) {
      // It still becomes the present record, so that "ver" and "loe" mean it and no other.
      session.replies().error(damage.reason());
      return new Page(
          Page.Kind.RECORD, setLine(idn), HelpText.lines(session.say("workstation.damaged.ways")));
    }
    List<Line> lines =
        stored
            .map(each -> marked(session, each.record()))
            .orElse(List.of(Line.of(session.say("workstation.record-is-deleted"), Style.FAINT)));
    return new Page(
        Page.Kind.RECORD,
        setLine(stored.flatMap(each -> each.record().idn()).orElse(idn)),
        lines,
        focus(lines));
  }

  private int focus(List<Line> lines) {
    return IntStream.range(0, copy.isPresent() ? lines.size() : 0)
        .filter(i -> lines.get(i).text().startsWith(Copy.label(copy.getAsInt()) + " "))
        .findFirst()
        .orElse(0);
  }

  /** A line with a field number is marked only for the keys that search that field. */
  private List<Line> marked(Session session, PicaRecord record) {
    Directory directory = session.directory(record.type());
    return display.lines(session, record).stream()
        .map(
            line -> {
              String start = line.text().split(" ", 2)[0];
              Optional<FieldDefinition> field =
                  directory.byNumber(start).filter(any -> display != Display.MARC);
              return at.set()
                  .highlighter()
                  .mark(
                      line,
                      key ->
                          field
                              .map(each -> each.index().containsKey(key))
                              .orElse(!start.equals("Eingabe:")));
            })
        .toList();
  }

  private String setLine(String idn) {
    return new SetLine(at.set().number(), at.set().size(), at.position() + 1, idn).forScreen();
  }

  @Override
  public Optional<Cursor> cursor() {
    return Optional.of(at);
  }

  @Override
  public void step(Session session, int direction) {
    session.trail().replace(new RecordPlace(at.step(direction), display));
  }
}
