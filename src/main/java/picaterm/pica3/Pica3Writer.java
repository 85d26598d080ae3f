package picaterm.pica3;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.text.Unicode;

/**
 * Writes a field as a PICA3 line. Every line is read back before it is given out, and written with
 * more and more explicit codes until it gives the same field.
 */
final class Pica3Writer {
  private record Piece(String before, String value, String after, boolean verbatim) {}

  private final FieldDefinition definition;
  private final List<Subfield> subfields;

  private Pica3Writer(FieldDefinition definition, List<Subfield> subfields) {
    this.definition = definition;
    this.subfields = subfields;
  }

  /**
   * The line for a field whose expansion is in $8, or nothing if only PICA+ can hold the field.
   * {@code knownExpansions} is what the reader of the line will know as well.
   */
  static Optional<ShownLine> write(
      FieldDefinition definition, Field field, Function<String, Optional<String>> knownExpansions) {
    List<Subfield> expected = field.subfields();
    List<Subfield> visible =
        definition.counter().isEmpty() ? expected : expected.subList(0, expected.size() - 1);
    Pica3Writer writer = new Pica3Writer(definition, visible);
    int codesFrom = visible.size();
    while (codesFrom >= 0) {
      String text = writer.line(codesFrom);
      ScannedLine line = Pica3Parser.parse(new ScannedLine(text), definition, knownExpansions);
      int same = agreement(line.placed(), expected);
      if (same == expected.size() && same == line.placed().size() && !line.hasError()) {
        return Optional.of(new ShownLine(text, line::styled));
      }
      codesFrom = Math.min(codesFrom - 1, same + 1);
    }
    return Optional.empty();
  }

  private static int agreement(List<ScannedLine.Placed> found, List<Subfield> expected) {
    int same = 0;
    while (same < found.size()
        && same < expected.size()
        && found.get(same).subfield().code() == expected.get(same).code()
        && found.get(same).subfield().value().equals(expected.get(same).value())) {
      same++;
    }
    return same;
  }

  private String line(int codesFrom) {
    List<Piece> pieces = pieces(codesFrom);
    StringBuilder line = new StringBuilder(80).append(definition.number()).append(' ');
    int content = line.length();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      String following =
          piece.after().isEmpty() && i + 1 < pieces.size()
              ? pieces.get(i + 1).before()
              : piece.after();
      line.append(piece.before())
          .append(
              piece.verbatim()
                  ? piece.value()
                  : Escapes.sparing(piece.value(), following, definition))
          .append(piece.after());
    }
    // Blanks at the end of a line are not read.
    int last = line.length() - 1;
    if (last >= content && line.charAt(last) == ' ') {
      line.replace(last, last + 1, Escapes.BLANK);
    }
    return line.toString();
  }

  private List<Piece> pieces(int codesFrom) {
    List<Subfield> typed = inTypedOrder(codesFrom);
    List<Piece> pieces = new ArrayList<>(typed.size());
    boolean codesOnly = false;
    for (int i = 0; i < typed.size(); i++) {
      Subfield subfield = typed.get(i);
      SubfieldDefinition kind = definition.subfield(subfield.code()).orElse(null);
      Optional<Piece> piece = Optional.empty();
      if (kind != null
          && i < codesFrom
          && (!codesOnly || Pica3Parser.isLink(kind) || kind.isExpansion())) {
        piece = marked(kind, typed, pieces);
      }
      codesOnly |= piece.isEmpty();
      pieces.add(
          piece.isPresent()
              ? piece.get()
              : new Piece("$" + subfield.code(), subfield.value(), "", false));
    }
    return pieces;
  }

  /** The next subfield with its own control characters, if it can have them in this place. */
  private Optional<Piece> marked(
      SubfieldDefinition kind, List<Subfield> typed, List<Piece> pieces) {
    int i = pieces.size();
    String value = typed.get(i).value();
    String before = i == 0 ? "" : pieces.get(i - 1).before();
    if (kind.isExpansion()) {
      return before.equals("!") && Unicode.printable(value).equals(value)
          ? Optional.of(new Piece("", value, "", true))
          : Optional.empty();
    }
    if (i > 0 && typed.get(i - 1).code() == kind.code() && !kind.separators().isEmpty()) {
      return Optional.of(new Piece(kind.separators().get(0), value, "", false));
    }
    if (kind.isCoded()) {
      return Optional.of(
          new Piece(kind.prefix(), value, endsOpening(kind, typed, i) ? kind.suffix() : "", false));
    }
    boolean open = i == 0 || !pieces.get(i - 1).after().isEmpty();
    return open || !kind.prefix().isEmpty()
        ? Optional.of(new Piece(kind.prefix(), value, kind.suffix(), false))
        : Optional.empty();
  }

  /** Script and language share one {@code %%}, after the last of them: {@code $T01$UCyrl%%…}. */
  private boolean endsOpening(SubfieldDefinition kind, List<Subfield> typed, int index) {
    if (kind.suffix().isEmpty() || index + 1 == typed.size()) {
      return false;
    }
    return typed.stream()
            .takeWhile(
                each ->
                    definition
                        .subfield(each.code())
                        .filter(other -> other.suffix().equals(kind.suffix()))
                        .isPresent())
            .count()
        == index + 1;
  }

  /** A name stored as $d $c $a is typed surname first. */
  private List<Subfield> inTypedOrder(int codesFrom) {
    String order = definition.storedOrder();
    if (order.isEmpty()) {
      return subfields;
    }
    int start = 0;
    while (start < subfields.size() && order.indexOf(subfields.get(start).code()) < 0) {
      start++;
    }
    int end = start;
    while (end < subfields.size() && order.indexOf(subfields.get(end).code()) >= 0) {
      end++;
    }
    if (end - start < 2 || start >= codesFrom) {
      return subfields;
    }
    List<Subfield> typed = new ArrayList<>(subfields);
    typed
        .subList(start, end)
        .sort(Comparator.comparingInt(each -> Math.max(0, definition.place(each.code()))));
    return typed;
  }
}
