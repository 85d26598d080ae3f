package picaterm.workstation.command.merging;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import picaterm.catalog.redirect.MergedTitleLevel;
import picaterm.catalog.redirect.MergedTitleLevel.Fate;
import picaterm.pica3.Notation;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.SystemFields;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;

/**
 * One row of a redirect's preview: a field of the loser, one of the winner, or both.
 *
 * @param name what {@code uml … mit} calls the loser's field: 670, or 670.2 if it has several
 */
record ComparedField(String name, Optional<Field> field, Fate fate, String loser, String winner) {
  private record Shown(Field field, String number, String text) {}

  /** Both title levels by field number. Equal fields share a row, and so do the rest in order. */
  static List<ComparedField> of(CatalogAccess access, MergedTitleLevel title) {
    Map<String, List<Shown>> left = byNumber(access, title.loser());
    Map<String, List<Shown>> right = byNumber(access, title.winner());
    Set<String> numbers =
        new TreeSet<>(
            Comparator.comparing((String number) -> !number.matches("\\d+"))
                .thenComparing(Comparator.naturalOrder()));
    numbers.addAll(left.keySet());
    numbers.addAll(right.keySet());
    List<ComparedField> rows = new ArrayList<>();
    for (String number : numbers) {
      List<Shown> own = left.getOrDefault(number, List.of());
      Deque<Shown> unmatched = new ArrayDeque<>(right.getOrDefault(number, List.of()));
      List<Fate> fates = own.stream().map(each -> title.fate(each.field())).toList();
      unmatched.removeIf(
          other -> own.stream().anyMatch(each -> title.isSame(each.field(), other.field())));
      for (int i = 0; i < own.size(); i++) {
        Shown each = own.get(i);
        String beside =
            fates.get(i) == Fate.SAME
                ? each.text()
                : unmatched.isEmpty() ? "" : unmatched.remove().text();
        String name = own.size() == 1 ? number : number + "." + (i + 1);
        rows.add(
            new ComparedField(name, Optional.of(each.field()), fates.get(i), each.text(), beside));
      }
      unmatched.forEach(
          other ->
              rows.add(new ComparedField("", Optional.empty(), Fate.BARRED, "", other.text())));
    }
    return rows;
  }

  private static Map<String, List<Shown>> byNumber(CatalogAccess access, PicaRecord record) {
    return record.titleFields().stream()
        .filter(
            field ->
                !SystemFields.RECORD_HEADER.contains(field)
                    && !SystemFields.WITHOUT_PICA3.contains(field))
        .map(field -> shown(access, record, field))
        .collect(Collectors.groupingBy(Shown::number));
  }

  /** The type is shown along, since it selects the directory, and then left out again. */
  private static Shown shown(CatalogAccess access, PicaRecord record, Field field) {
    Field type = SystemFields.type(record.type());
    String typeLine = access.text(new PicaRecord(List.of(type)), Notation.PICA3);
    String text =
        access
            .text(new PicaRecord(List.of(type, field)), Notation.PICA3)
            .lines()
            .filter(line -> !line.equals(typeLine))
            .findFirst()
            .orElse(typeLine);
    return new Shown(field, text.split(" ", 2)[0], text);
  }

  boolean isCalled(String word) {
    String own = CommandWord.fold(name);
    return own.equals(word) || own.startsWith(word + ".");
  }
}
