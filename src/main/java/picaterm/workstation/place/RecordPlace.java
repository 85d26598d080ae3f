package picaterm.workstation.place;

import java.util.List;
import java.util.Locale;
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
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Refusal;
import picaterm.text.Style;
import picaterm.workstation.display.DisplayFormat;
import picaterm.workstation.display.HelpMarkup;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.session.SetCursor;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** One record of a set in full, and the number of a copy to be in view. */
public record RecordPlace(SetCursor at, DisplayFormat display, OptionalInt copy) implements Place {
  public RecordPlace(SetCursor at, DisplayFormat display) {
    this(at, display, OptionalInt.empty());
  }

  /** A record that stands in no numbered set. */
  public static RecordPlace of(StoredRecord stored, DisplayFormat display) {
    return new RecordPlace(new SetCursor(RecordSet.ofOne(stored.number()), 0), display);
  }

  /** Shows a record. Within one set it replaces the record that is shown, and keeps its format. */
  public static void show(BackStack backStack, SetCursor at, Optional<DisplayFormat> display) {
    if (backStack.place() instanceof RecordPlace shown && shown.at().set().equals(at.set())) {
      backStack.replace(new RecordPlace(at, display.orElse(shown.display())));
    } else {
      backStack.go(new RecordPlace(at, display.orElse(DisplayFormat.PICA3)));
    }
  }

  public static void follow(CatalogAccess access, BackStack backStack, String idn) {
    Optional<Place> stored =
        access.catalog().get(idn).map(target -> of(target, DisplayFormat.PICA3));
    backStack.go(
        stored
            .or(() -> access.catalog().targets().find(idn).map(term -> new TermPlace(idn, term)))
            .orElseThrow(() -> new Refusal("workstation.link-leads-outside", idn)));
  }

  @Override
  public View view(CatalogAccess access, Replies replies) {
    String idn = record().map(access.catalog().history()::idnOf).orElse("");
    Optional<StoredRecord> stored;
    try {
      stored = record().flatMap(access.catalog()::get);
    } catch (DamagedData damage) {
      // It still becomes the present record, so that "ver" and "loe" mean it and no other.
      replies.error(damage.reason());
      return new Page(
          Page.Kind.RECORD,
          setLine(idn),
          HelpMarkup.lines(replies.say("workstation.damaged.ways")));
    }
    List<Line> lines =
        stored
            .map(each -> marked(access, replies.language(), each.record()))
            .orElse(List.of(Line.of(replies.say("workstation.record-is-deleted"), Style.FAINT)));
    return new Page(
        Page.Kind.RECORD,
        setLine(stored.flatMap(each -> each.record().idn()).orElse(idn)),
        lines,
        focus(lines));
  }

  /** 7001 is E001 at K10plus. */
  private static String headLine(int copy) {
    return String.format(Locale.ROOT, "(?s)(%s|E%03d) .*", Copy.label(copy), copy);
  }

  private int focus(List<Line> lines) {
    return IntStream.range(0, copy.isPresent() ? lines.size() : 0)
        .filter(i -> lines.get(i).text().matches(headLine(copy.getAsInt())))
        .findFirst()
        .orElse(0);
  }

  /** A line with a field number is marked only for the keys that search that field. */
  private List<Line> marked(CatalogAccess access, Language language, PicaRecord record) {
    Directory directory = access.directory(record.type());
    return display.lines(access, language, record).stream()
        .map(
            line -> {
              String start = line.text().split(" ", 2)[0];
              Optional<FieldDefinition> field =
                  directory.byNumber(start).filter(any -> display != DisplayFormat.MARC);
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
    return new SetLine(at.set().number(), at.set().size(), at.position() + 1, idn)
        .forScreen()
        .replaceFirst("S\\d+", ResultSets.nameOf(at.set()));
  }

  @Override
  public Optional<SetCursor> cursor() {
    return Optional.of(at);
  }

  @Override
  public void step(BackStack backStack, int direction) {
    backStack.replace(new RecordPlace(at.step(direction), display));
  }
}
