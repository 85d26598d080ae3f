package picaterm.record.internal;

import java.util.function.Function;
import java.util.stream.Stream;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

/** A title as lists show and sort it, with its filing marks: {@code Die @Werke ; Bd. 1. Briefe}. */
public final class MarkedTitle {
  private MarkedTitle() {}

  /** {@code whole} gives the title that a dependent volume's 4000 links to. */
  public static String of(PicaRecord record, Function<Field, String> whole) {
    String title = record.field(TitleFields.TITLE).map(field -> proper(field, whole)).orElse("");
    String volume = record.field(TitleFields.VOLUME).map(MarkedTitle::volume).orElse("");
    return volume.isEmpty() ? title : title + " ; " + volume;
  }

  private static String proper(Field field, Function<Field, String> whole) {
    return field.value('9').isPresent()
        ? whole.apply(field)
        : field.value('a').orElse("") + field.value('d').map(more -> " : " + more).orElse("");
  }

  private static String volume(Field field) {
    return Stream.concat(field.value('l').stream(), field.value('a').stream())
        .reduce(MarkedTitle::joined)
        .orElse("");
  }

  /** Joins numbering and title with one full stop: "Bd. 1," and "Briefe" give "Bd. 1. Briefe". */
  private static String joined(String first, String second) {
    String bare = first.replaceFirst("[\\s,;:]+$", "");
    return bare + (bare.matches(".*[.?!]") ? " " : ". ") + second;
  }
}
