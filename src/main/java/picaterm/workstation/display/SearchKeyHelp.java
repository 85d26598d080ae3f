package picaterm.workstation.display;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.search.SearchKey;
import picaterm.search.key.KeyTable;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.view.Page;

/** Which fields feed a search key, and which keys find a field. */
public record SearchKeyHelp(CatalogAccess access, Language language) {
  /** The key's label, its parts, and the fields of each directory that it searches. */
  public Page about(SearchKey key) {
    List<Line> lines = new ArrayList<>();
    lines.add(
        Line.of(
            new Span(key.typed(), Style.COMMAND),
            new Span(" " + key.label(language), Style.HEADING)));
    String parts = names(keys().filter(each -> each.isPartOf(key)));
    if (!parts.isEmpty()) {
      lines.add(Line.plain(language.say("workstation.key.parts", parts)));
    }
    if (key.standing() != SearchKey.Standing.ANYWHERE) {
      lines.add(Line.plain(language.say("workstation.key.first")));
    }
    Directories all = access.catalog().directories();
    List<Line> titles = rows(key, all.title());
    List<Line> archive = new ArrayList<>(rows(key, all.archive()));
    archive.removeAll(titles);
    addSection("titles", titles, lines);
    addSection("archive", archive, lines);
    addSection("authorities", rows(key, all.authority()), lines);
    return new Page(Page.Kind.TEXT, language.say("workstation.help.about", key.name()), lines);
  }

  /** The line of a field's help that names its keys. */
  Line finding(FieldDefinition field) {
    String names = names(keys().filter(key -> !codes(key, field).isEmpty()));
    return Line.plain(
        names.isEmpty()
            ? language.say("workstation.field.no-keys", field.number())
            : language.say("workstation.field.keys", names));
  }

  private void addSection(String name, List<Line> rows, List<Line> lines) {
    if (!rows.isEmpty()) {
      lines.add(Line.EMPTY);
      lines.add(Line.of(language.say("workstation.key." + name), Style.HEADING));
      lines.addAll(rows);
    }
  }

  /** Fields that differ only in their count share a row: "3001…3009 2. Verfasser". */
  private List<Line> rows(SearchKey key, Directory directory) {
    Map<String, List<FieldDefinition>> alike = new LinkedHashMap<>();
    for (FieldDefinition field : directory.fields()) {
      String codes = codes(key, field);
      if (!codes.isEmpty()) {
        alike
            .computeIfAbsent(
                field.label(language).replaceAll("\\d", "") + codes, any -> new ArrayList<>())
            .add(field);
      }
    }
    return alike.values().stream().map(fields -> row(key, fields)).toList();
  }

  private Line row(SearchKey key, List<FieldDefinition> fields) {
    FieldDefinition first = fields.get(0);
    String numbers =
        first.number()
            + (fields.size() == 1
                ? ""
                : (fields.size() == 2 ? "," : "…") + fields.get(fields.size() - 1).number());
    return Line.of(
        new Span(String.format(Locale.ROOT, "  %-10s", numbers), Style.NUMBER),
        Span.plain(first.label(language) + "  "),
        new Span(explained(codes(key, first)), Style.FAINT));
  }

  private String explained(String codes) {
    return codes
        .chars()
        .filter(code -> code != '+')
        .mapToObj(
            code ->
                switch (code) {
                  case '9', '8' -> language.say("workstation.key.link");
                  case '^' -> language.say("workstation.key.whole");
                  case '!' -> language.say("workstation.key.work");
                  default -> "$" + (char) code;
                })
        .distinct()
        .collect(Collectors.joining(" "));
  }

  /** What the field gives to the key and to its parts. */
  private String codes(SearchKey key, FieldDefinition field) {
    return keys()
        .filter(fed -> field.index().containsKey(fed.name()) && KeyTable.searches(key, fed))
        .map(fed -> field.index().get(fed.name()))
        .collect(Collectors.joining());
  }

  private Stream<SearchKey> keys() {
    return access.catalog().searchKeys().stream();
  }

  private static String names(Stream<SearchKey> keys) {
    return keys.map(SearchKey::typed).collect(Collectors.joining(" "));
  }
}
