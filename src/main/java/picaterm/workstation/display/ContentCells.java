package picaterm.workstation.display;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.exchange.findingaid.NamedAgent;
import picaterm.exchange.findingaid.NamedAgent.Role;
import picaterm.record.Period;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;
import picaterm.store.StoredRecord;
import picaterm.text.Language;
import picaterm.workstation.session.CatalogAccess;

/**
 * Adds to a {@link ShortEntry} the cells for lists of authority records and of letters. The cell
 * {@code kind} says which of them the record is. Every record fills them, since a list may be
 * mixed: among letters a book has its title in brackets where they have the addressee.
 */
public record ContentCells(CatalogAccess access, Language language) {
  public static final String KIND = "kind";
  public static final String AUTHORITY = "authority";
  public static final String LETTER = "letter";

  /** Archive material other than letters. */
  public static final String ARCHIVE = "archive";

  private static final int DATE_WIDTH = "17.04.1933".length();
  private static final int MOST_CELLS = 32;

  /** All cells of a record in the catalogue. */
  public Map<String, String> of(int nr, int number) {
    return ShortEntry.cells(access, language, nr, number, this::added);
  }

  /** What {@link #of} has in the cell {@link #KIND}, or "". Only a letter's links are read. */
  String kind(int number) {
    PicaRecord record =
        access
            .catalog()
            .get(number, namedInItsRow -> {})
            .map(StoredRecord::record)
            .orElse(PicaRecord.EMPTY);
    return record.isAuthority()
        ? AUTHORITY
        : record.isArchival() ? added(Map.of(), record).getOrDefault(KIND, "") : "";
  }

  public Map<String, String> added(Map<String, String> entry, PicaRecord record) {
    String person = entry.getOrDefault("person", "");
    String title = entry.getOrDefault("title", "");
    String year = entry.getOrDefault("year", "");
    Map<String, String> cells = new HashMap<>(MOST_CELLS);
    cells.putAll(entry);
    cells.put("heading", joined(": ", person, title));
    cells.put("writer", person);
    cells.put("addressee", title.isEmpty() ? "" : "[" + title + "]");
    cells.put("date", year);
    cells.put("outline", title);
    if (record.isAuthority()) {
      String name = new ShortEntry(access, record).name();
      cells.put(KIND, AUTHORITY);
      cells.put(
          "heading",
          joined(
              ", ",
              name + (year.isEmpty() ? "" : " (" + year + ")"),
              person.isEmpty() ? "" : title));
    } else if (record.isArchival()) {
      cells.put(KIND, ARCHIVE);
      TitleFields.sortingDate(record).ifPresent(date -> cells.put("date", shortened(date)));
      addLetter(cells, record);
    }
    return cells;
  }

  private void addLetter(Map<String, String> cells, PicaRecord record) {
    List<NamedAgent> names =
        NamedAgent.in(
            record, access.directory(record.type()), access.links(), access.catalog().targets());
    List<String> writers = inRole(names, Role.WRITER);
    List<String> addressees = inRole(names, Role.ADDRESSEE);
    String wording = "workstation.tree.letter";
    if (addressees.isEmpty()) {
      List<String> partners = inRole(names, Role.CORRESPONDENT);
      if (partners.isEmpty()) {
        return;
      }
      List<String> all = Stream.concat(writers.stream(), partners.stream()).distinct().toList();
      writers = all.subList(0, 1);
      addressees = all.subList(1, all.size());
      wording = "workstation.tree.correspondence";
    }
    cells.put(KIND, LETTER);
    cells.put("writer", String.join("; ", writers));
    cells.put("addressee", String.join("; ", addressees));
    if (!addressees.isEmpty() && RecordType.of(record).isItem()) {
      cells.put("letter", cells.getOrDefault("title", ""));
      cells.put("outline", language.say(wording, brief(writers), brief(addressees)).strip());
    }
  }

  private static List<String> inRole(List<NamedAgent> names, Role role) {
    return names.stream().filter(name -> name.role() == role).map(NamedAgent::name).toList();
  }

  /** For the tree, which has little room: "Amsel, Ida" becomes "I. Amsel". */
  private static String brief(List<String> names) {
    return names.stream()
        .map(name -> name.replaceFirst("^([^,(]+), (\\p{Lu}\\p{M}*).*", "$2. $1"))
        .collect(Collectors.joining(", "));
  }

  /** A span too long for its column gives its years: "1933-1934" for "12.1933-01.1934". */
  private static String shortened(String date) {
    return Period.parse(date)
        .filter(period -> date.length() > DATE_WIDTH)
        .map(
            period ->
                Stream.of(
                        Integer.toString(period.first().getYear()),
                        period.last().map(last -> Integer.toString(last.getYear())).orElse(""))
                    .distinct()
                    .collect(Collectors.joining("-")))
        .orElse(date);
  }

  private static String joined(String between, String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + between + second;
  }
}
