package picaterm.workstation.place;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import picaterm.catalog.History;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.Version;
import picaterm.text.Line;
import picaterm.text.Refusal;
import picaterm.workstation.display.DisplayFormat;
import picaterm.workstation.display.RecordDiff;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.SetCursor;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/**
 * A record's versions as a list, or what one of them changed.
 *
 * @param version the highlighted or opened one, from 1
 */
public record VersionsPlace(SetCursor at, int version, boolean opened) implements Place {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("dd-MM-yy HH:mm:ss", Locale.ROOT);

  @Override
  public View view(CatalogAccess access, Replies replies) {
    History history = access.catalog().history();
    List<Version> versions = history.versions(number());
    int count = versions.size();
    String idn = history.idnOf(number());
    if (version < 1 || version > count) {
      throw new Refusal("workstation.version.none", version, idn, count);
    }
    if (!opened) {
      return new Listing(
          "versions",
          replies.say("workstation.version.list", idn),
          List.of("nr", "time", "code", "user", "kind", "fields"),
          count,
          version - 1,
          row -> cells(access, replies, versions.get(row)));
    }
    Map<String, String> cells = cells(access, replies, versions.get(version - 1));
    return new Page(
        Page.Kind.RECORD,
        replies.say(
            "workstation.version.one",
            version,
            idn,
            List.of("kind", "time", "user", "code").stream()
                .map(cells::get)
                .collect(Collectors.joining(" "))),
        diff(access, version, RecordDiff::whole));
  }

  private Map<String, String> cells(CatalogAccess access, Replies replies, Version shown) {
    int nr = shown.version();
    Change change = shown.change();
    if (change.isStandIn()) {
      String lost = replies.say("workstation.version.lost");
      return Map.of(
          "nr",
          Integer.toString(nr),
          "time",
          "",
          "code",
          "",
          "user",
          "",
          "kind",
          lost,
          "fields",
          "");
    }
    boolean whole = nr == 1 || change.kind() == Change.Kind.DELETED;
    String fields =
        whole
            ? ""
            : diff(access, nr, RecordDiff::changes).stream()
                .map(line -> line.text().split(" ", 3)[1])
                .filter(number -> !number.startsWith("["))
                .distinct()
                .collect(Collectors.joining(" "));
    return Map.of(
        "nr", Integer.toString(nr),
        "time", TIME.format(change.time().atZone(access.catalog().clock().getZone())),
        "code", change.code(),
        "user", change.user(),
        "kind", replies.say("workstation.version.kind." + change.kind()),
        "fields", fields);
  }

  /** If either version has another library's copies, both get library headings, which so match. */
  private List<Line> diff(
      CatalogAccess access, int nr, BiFunction<List<String>, List<String>, List<Line>> kind) {
    History history = access.catalog().history();
    PicaRecord before = history.newestReadable(number(), nr - 1).orElse(PicaRecord.EMPTY);
    PicaRecord after = history.content(number(), nr).orElse(PicaRecord.EMPTY);
    boolean named =
        DisplayFormat.hasOtherLibrary(access, before)
            || DisplayFormat.hasOtherLibrary(access, after);
    return kind.apply(
        DisplayFormat.pica3Fields(access, before, named).stream().map(Line::text).toList(),
        DisplayFormat.pica3Fields(access, after, named).stream().map(Line::text).toList());
  }

  private int number() {
    return record().orElseThrow();
  }

  @Override
  public Optional<SetCursor> cursor() {
    return Optional.of(at);
  }

  @Override
  public Place selecting(int row) {
    return new VersionsPlace(at, row + 1, opened);
  }

  @Override
  public void open(BackStack backStack) {
    backStack.go(new VersionsPlace(at, version, true));
  }

  @Override
  public void step(BackStack backStack, int direction) {
    backStack.replace(new VersionsPlace(at, version + direction, opened));
  }

  @Override
  public boolean openNumber(BackStack backStack, int nr) {
    selecting(nr - 1).open(backStack);
    return true;
  }
}
