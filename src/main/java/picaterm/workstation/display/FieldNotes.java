package picaterm.workstation.display;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.PackedTable;
import picaterm.text.Language;
import picaterm.text.Line;

/**
 * What belongs in a field, and its commonest mistake, from the tables in {@code directory/notes}. A
 * row names numbers and ranges, such as {@code 3001-3009} or {@code 4501 4511}.
 */
record FieldNotes(Directories all, Language language) {
  private static final int CELLS = 5;

  /**
   * None for a field without a note, and for another network's directory. A title field without
   * one, such as 0701, shows what its number means in archive records.
   */
  List<Line> lines(Directory directory, FieldDefinition field) {
    int first = language == Language.GERMAN ? 1 : 3;
    return row(directory, field)
        .map(row -> note(row.get(first), row.get(first + 1)))
        .or(
            () ->
                row("archive", field.number())
                    .filter(row -> !all.hasForeignTitles() && directory.equals(all.title()))
                    .map(
                        row ->
                            note(
                                language.say("workstation.field.archive-note", row.get(first)),
                                row.get(first + 1))))
        .orElse(List.of());
  }

  private List<Line> note(String content, String mistake) {
    return HelpMarkup.lines(language.say("workstation.field.note", content, mistake));
  }

  /** An archive field without a note of its own has that of the title field with the same tag. */
  private Optional<List<String>> row(Directory directory, FieldDefinition field) {
    if (directory.equals(all.authority())) {
      return row("authority", field.number());
    }
    if (all.hasForeignTitles() || !List.of(all.title(), all.archive()).contains(directory)) {
      return Optional.empty();
    }
    if (directory.equals(all.title())) {
      return row("title", field.number());
    }
    return row("archive", field.number())
        .or(
            () ->
                all.title()
                    .byNumber(field.number())
                    .filter(title -> title.tag().equals(field.tag()))
                    .flatMap(title -> row("title", title.number())));
  }

  private static Optional<List<String>> row(String table, String number) {
    return PackedTable.rows("directory/notes/" + table + ".tsv", CELLS).stream()
        .filter(row -> Stream.of(row.get(0).split(" ")).anyMatch(range -> holds(range, number)))
        .findFirst();
  }

  private static boolean holds(String range, String number) {
    String[] ends = range.split("-", 2);
    return number.compareTo(ends[0]) >= 0 && number.compareTo(ends[ends.length - 1]) <= 0;
  }
}
