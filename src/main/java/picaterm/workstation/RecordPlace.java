package picaterm.workstation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picaterm.store.StoredRecord;
import picaterm.text.Line;
import picaterm.text.Refusal;
import picaterm.text.Style;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** One record of a set in full. */
record RecordPlace(Cursor at, Display display) implements Place {
  /** A record that stands in no numbered set. */
  static RecordPlace of(StoredRecord stored, Display display) {
    return new RecordPlace(new Cursor(RecordSet.ofOne(stored.number()), 0), display);
  }

  static void follow(Session session, String idn) {
    StoredRecord target =
        session
            .catalog()
            .get(idn)
            .orElseThrow(() -> new Refusal("workstation.link-leads-outside", idn));
    session.go(of(target, Display.PICA3));
  }

  @Override
  public View view(Session session) {
    Optional<StoredRecord> stored = record().flatMap(session.catalog()::get);
    List<Line> lines =
        stored
            .map(each -> display.lines(session, each.record()))
            .orElse(List.of(Line.of(session.say("workstation.record-is-deleted"), Style.FAINT)));
    return new Page(
        Page.Kind.RECORD, setLine(stored.flatMap(each -> each.record().idn()).orElse("")), lines);
  }

  /** The layout is the real system's: "IDN:" in column 31 and "SEITE" in column 73. */
  private String setLine(String idn) {
    String position =
        "SET: S" + at.set().number() + " [" + at.set().size() + "] TTL: " + (at.position() + 1);
    return String.format(
        Locale.ROOT, "%-71s SEITE1 .", String.format(Locale.ROOT, "%-29s IDN: %s", position, idn));
  }

  @Override
  public Optional<Cursor> cursor() {
    return Optional.of(at);
  }

  @Override
  public void step(Session session, int direction) {
    session.replace(new RecordPlace(at.step(direction), display));
  }
}
