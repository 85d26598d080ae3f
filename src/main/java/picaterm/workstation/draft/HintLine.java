package picaterm.workstation.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;

/** The editor's line with the name of a field and its control characters. */
public record HintLine(FieldDefinition field, Language language) {

  private static final int LONG_NAME = 30;
  private static final int COMMON = 1;
  private static final int OTHER = 2;
  private static final int OTHER_SCRIPTS = 3;

  /** Where a label can be cut and still names its subfield, in either language. */
  private static final Pattern LABEL_TAIL =
      Pattern.compile(
          ",| \\(| (?:zu[mr]|de[rs]|i[mn]|für|von|oder|und|nach|als|wie|of|for|to|or|and|as) ");

  /**
   * Labels give way before control characters do. First all lose their tails; then those of the
   * less common subfields go, the longest first: {@code $x $y Zeit $z Ort}.
   */
  public Line fitting(int width) {
    List<SubfieldDefinition> subfields =
        field.subfields().stream()
            .filter(subfield -> !subfield.notation().isEmpty())
            .filter(subfield -> subfield.code() != '9' || LinkPicker.isOffered(field))
            .sorted(Comparator.comparingInt(this::rank))
            .toList();
    String name = field.label(language);
    Line whole = line(name, subfields, this::ownLabel);
    if (whole.text().length() <= width) {
      return whole;
    }
    String head = name.length() > LONG_NAME ? shortened(name) : name;
    Set<SubfieldDefinition> bare = new HashSet<>();
    Function<SubfieldDefinition, String> label =
        subfield -> bare.contains(subfield) ? "" : shortened(ownLabel(subfield));
    List<SubfieldDefinition> needed =
        subfields.stream().filter(subfield -> rank(subfield) < OTHER_SCRIPTS).toList();
    for (SubfieldDefinition longest :
        needed.stream()
            .filter(subfield -> rank(subfield) == OTHER)
            .sorted(Comparator.comparingInt(subfield -> -label.apply(subfield).length()))
            .toList()) {
      if (line(head, needed, label).text().length() > width) {
        bare.add(longest);
      }
    }
    return line(head, subfields, label);
  }

  private static Line line(
      String name, List<SubfieldDefinition> subfields, Function<SubfieldDefinition, String> label) {
    List<Span> spans = new ArrayList<>(List.of(new Span(name, Style.HEADING)));
    String gap = "  ";
    for (SubfieldDefinition subfield : subfields) {
      spans.add(new Span(gap + subfield.notation().replace(' ', '␣'), Style.CONTROL));
      String text = label.apply(subfield);
      if (!text.isEmpty()) {
        spans.add(new Span(" " + text, Style.FAINT));
      }
      gap = text.isEmpty() ? " " : "  ";
    }
    return new Line(spans);
  }

  /** A subfield without a name of its own has its field's, which would mislead here. */
  private String ownLabel(SubfieldDefinition subfield) {
    String label = subfield.label(language);
    return rank(subfield) == OTHER && label.equals(field.label(language)) ? "" : label;
  }

  private static String shortened(String label) {
    return LABEL_TAIL.split(label, 2)[0];
  }

  /** One line is short, so what is typed most comes first, and the codes for other scripts last. */
  private int rank(SubfieldDefinition subfield) {
    if (subfield.code() == '9' && !field.linkTypes().isEmpty()) {
      return 0;
    }
    if (subfield.notation().matches(" ?. ") || "B4".indexOf(subfield.code()) >= 0) {
      return COMMON;
    }
    if ("TUL".indexOf(subfield.code()) >= 0) {
      return OTHER_SCRIPTS;
    }
    return field.example().contains("$" + subfield.code()) ? COMMON : OTHER;
  }
}
