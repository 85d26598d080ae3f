package picaterm.pica3;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.pica3.ScannedLine.Placed;
import picaterm.record.Idn;
import picaterm.record.internal.Subfields;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.Style;
import picaterm.text.Unicode;

/**
 * Cuts the content of one PICA3 line into subfields. The text after a link becomes $8.
 *
 * <p>{@code $} and a code always start a subfield. Other control characters count only where their
 * subfield can come next, so the colon in {@code Titel / Hrsg. : X} is text. Once a subfield that
 * has control characters is written with its code, only codes and links count in the rest.
 */
final class Pica3Parser {

  static final Pattern LINK_IN_TEXT = Pattern.compile("![0-9]+[Xx]?!");

  private record Mark(SubfieldDefinition subfield, String prefix, String suffix) {}

  private final ScannedLine line;
  private final String text;
  private final FieldDefinition field;
  private final Function<String, Optional<String>> knownExpansions;
  private final @Nullable KnownExpansions former;
  private final boolean takesLink;

  /** The place in the definition of the subfield read last. */
  private int current = -1;

  private boolean codesOnly;
  private int dollarInWord;
  private boolean coded;
  private boolean linked;
  private int unmarked = -1;

  private Pica3Parser(
      ScannedLine line,
      FieldDefinition field,
      Function<String, Optional<String>> knownExpansions,
      @Nullable KnownExpansions former) {
    this.former = former;
    this.line = line;
    this.field = field;
    this.knownExpansions = knownExpansions;
    int end = line.text().length();
    while (end > line.position() && ScannedLine.isBlank(line.text().charAt(end - 1))) {
      end--;
    }
    text = line.text().substring(0, end);
    int link = field.place('9');
    takesLink = link >= 0 && isLink(field.subfields().get(link));
  }

  /** {@code knownExpansions} gives for an IDN its record's expansion, if the record is at hand. */
  static ScannedLine parse(
      ScannedLine line, FieldDefinition field, Function<String, Optional<String>> knownExpansions) {
    new Pica3Parser(line, field, knownExpansions, null).parse();
    return line;
  }

  /** For a draft's line, in which a link may still be followed by a former expansion. */
  static ScannedLine parse(ScannedLine line, FieldDefinition field, KnownExpansions known) {
    new Pica3Parser(line, field, known::present, known).parse();
    return line;
  }

  static boolean isLink(SubfieldDefinition subfield) {
    return subfield.code() == '9' && subfield.prefix().equals("!");
  }

  private void parse() {
    while (line.position() < text.length()) {
      readSubfield(line.position());
    }
    // An entry mask's line with nothing but control characters is as good as empty.
    if (!hasValue()) {
      if (!line.placed().isEmpty() && !hasStrayText()) {
        line.clear();
      }
      return;
    }
    if (dollarInWord > 0) {
      warnOfDollarInWord();
    }
    storeNameInOrder();
    if (!field.counter().isEmpty()) {
      line.add('x', field.counter(), 0);
    }
  }

  private boolean hasValue() {
    for (Placed each : line.placed()) {
      if (!each.subfield().value().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean hasStrayText() {
    return line.styled().spans().stream()
        .skip(1)
        .anyMatch(span -> span.style() == Style.PLAIN && !span.text().isBlank());
  }

  private void readSubfield(int at) {
    if (Escapes.isCodeAt(text, at, field)) {
      readCoded(text.charAt(at + 1));
      return;
    }
    int linkEnd = typedLinkEnd(at);
    Mark mark = markAt(at, true);
    if (linkEnd > 0) {
      readLink(linkEnd);
    } else if (mark != null) {
      readMarked(mark);
    } else if (takesLink && text.charAt(at) == '!') {
      reject("pica3.bad-link");
    } else {
      readUnmarked(at);
    }
  }

  private void readCoded(char typed) {
    Optional<SubfieldDefinition> renamed = field.typedAs(typed);
    SubfieldDefinition subfield =
        (renamed.isPresent() ? renamed : field.subfield(typed)).orElse(null);
    char code = subfield == null ? typed : subfield.code();
    boolean endsMarks =
        subfield == null || !(subfield.isCoded() || renamed.isPresent()) || subfield.isExpansion();
    boolean hasMarks = subfield != null && !subfield.prefix().isEmpty();
    if (endsMarks && hasMarks && !codesOnly && isWithinWord(line.position())) {
      dollarInWord = line.position();
    }
    codesOnly |= endsMarks;
    coded = true;
    enter(subfield);
    line.pass(line.position() + 2, Style.CONTROL);
    int from = line.position();
    String suffix = subfield == null || codesOnly ? "" : subfield.suffix();
    int closing = closing(from, suffix);
    int end = closing < 0 ? valueEnd(from) : closing;
    String value = text.substring(from, end);
    line.pass(end, PicaPlusLine.style(code, value));
    line.add(code, Escapes.resolved(value), from);
    if (closing >= 0) {
      line.pass(closing + suffix.length(), Style.CONTROL);
    }
  }

  /** {@code Micro$hoft}, where $h has control characters and so is seldom typed as a code. */
  private boolean isWithinWord(int at) {
    return Character.isLetter(text.charAt(at - 1))
        && at + 2 < text.length()
        && Character.isLowerCase(text.charAt(at + 1))
        && Character.isLowerCase(text.charAt(at + 2));
  }

  private void warnOfDollarInWord() {
    String split =
        line.subfields().stream()
            .map(each -> Subfields.bracketed(each.code(), Unicode.nfc(each.value())))
            .collect(Collectors.joining(" "));
    String code = text.substring(dollarInWord, dollarInWord + 2);
    line.report(
        Severity.WARNING,
        dollarInWord,
        Message.of("pica3.dollar-in-word", line.number(), code, split));
  }

  private void readLink(int end) {
    SubfieldDefinition link = field.subfield('9').orElseThrow();
    enter(link);
    int at = line.position();
    line.pass(at + 1, Style.CONTROL);
    String idn = line.take(end - 1, Style.LINK);
    line.pass(end, Style.CONTROL);
    line.add('9', idn, at + 1);
    if (idn.isEmpty()) {
      line.report(Severity.ERROR, at, Message.of("pica3.bad-link", line.number(), "!!"));
    } else if (field.expands()) {
      if (linked && !link.repeatable()) {
        line.report(Severity.ERROR, at, Message.of("pica3.second-link", line.number(), idn));
      }
      readExpansion(Idn.canonical(idn));
    }
    linked = true;
  }

  private void readExpansion(String idn) {
    int from = line.position();
    String present = knownExpansions.apply(idn).orElse("");
    ExpansionText expansion = ExpansionText.find(text, from, field, present);
    if (former != null) {
      expansion =
          former
              .longer(idn, text.substring(from, expansion.end()), text.substring(from))
              .map(longer -> ExpansionText.find(text, from, field, longer))
              .orElse(expansion);
    }
    line.pass(expansion.certainEnd(), Style.EXPANSION);
    line.pass(expansion.end(), Style.FAINT);
    String found = text.substring(from, expansion.end());
    // Only the first link's $8 is left out on saving, so a further link's is left out here.
    if (!found.isEmpty() && !(linked && found.equals(present))) {
      line.add('8', found, from);
    }
  }

  private void readMarked(Mark mark) {
    int at = line.position();
    enter(mark.subfield());
    line.pass(at + mark.prefix().length(), Style.CONTROL);
    int from = line.position();
    int end = mark.suffix().isEmpty() ? valueEnd(from) : closing(from, mark.suffix());
    line.add(mark.subfield().code(), Escapes.resolved(line.take(end, Style.PLAIN)), from);
    line.pass(end + mark.suffix().length(), Style.CONTROL);
    if (mark.prefix().isEmpty()) {
      return;
    }
    // In 4024 and 7120 the blank after ";" is a value of its own, which chains two ranges.
    boolean before =
        line.placed().size() > 1
            && text.charAt(at - 1) == ' '
            && !line.placed().get(line.placed().size() - 2).subfield().value().equals(" ");
    if (before || (mark.prefix().endsWith(" ") && text.startsWith(" ", from))) {
      line.report(
          Severity.WARNING,
          before ? at - 1 : from,
          Message.of("pica3.extra-blank", line.number(), mark.prefix()));
    }
  }

  private void readUnmarked(int at) {
    List<SubfieldDefinition> subfields = field.subfields();
    if (subfields.isEmpty()) {
      // Some entries of published directories list no subfields.
      line.add('a', Escapes.resolved(line.take(valueEnd(at + 1), Style.PLAIN)), at);
      return;
    }
    String rest = text.substring(at);
    for (int place = current + 1; place < subfields.size(); place++) {
      SubfieldDefinition subfield = subfields.get(place);
      boolean bare = subfield.prefix().isEmpty();
      boolean closed = bare && closing(at, subfield.suffix()) >= 0;
      if (closed || subfield.takesUnmarked(rest) || (bare && subfield.recognises(rest))) {
        unmarked = line.placed().size();
        readMarked(new Mark(subfield, "", closed ? subfield.suffix() : ""));
        return;
      }
    }
    reject("pica3.mark-expected");
  }

  private void reject(String key) {
    int at = line.position();
    String stray = line.take(valueEnd(text.offsetByCodePoints(at, 1)), Style.PLAIN);
    String expected =
        field.subfields().stream()
            .map(SubfieldDefinition::notation)
            .filter(notation -> !notation.isEmpty())
            .collect(Collectors.joining("  "));
    line.report(
        Severity.ERROR, at, Message.of(key, line.number(), ScannedLine.quoted(stray), expected));
  }

  private void enter(@Nullable SubfieldDefinition subfield) {
    if (subfield != null) {
      current = field.place(subfield.code());
    }
  }

  /**
   * The longest of the marks that can come next and stand here, provided that a bracket is also
   * closed. Of two such, the nearer subfield has it.
   */
  private @Nullable Mark markAt(int at, boolean betweenSubfields) {
    if (codesOnly || !field.hasMarkAt(text, at)) {
      return null;
    }
    Mark best = null;
    List<SubfieldDefinition> subfields = field.subfields();
    for (int step = 1; step <= subfields.size(); step++) {
      int place = (current + step) % subfields.size();
      SubfieldDefinition subfield = subfields.get(place);
      for (int i = 0; place == current && i < subfield.separators().size(); i++) {
        best =
            longer(
                best, new Mark(subfield, subfield.separators().get(i), ""), at, betweenSubfields);
      }
      if (!subfield.prefix().isEmpty()
          && text.startsWith(subfield.prefix(), at)
          && !subfield.isCoded()
          && !isLink(subfield)
          && (place > current || mayComeBack(subfield, subfields.get(current)))) {
        best =
            longer(
                best,
                new Mark(subfield, subfield.prefix(), subfield.suffix()),
                at,
                betweenSubfields);
      }
      // Older control characters count only in a line that has had no code so far.
      boolean older = !coded && (place > current || (place == current && subfield.repeatable()));
      for (int i = 0; older && i < subfield.otherSpellings().size(); i++) {
        SubfieldDefinition other = subfield.otherSpellings().get(i);
        if (!other.prefix().isEmpty()) {
          best =
              longer(
                  best, new Mark(subfield, other.prefix(), other.suffix()), at, betweenSubfields);
        }
      }
    }
    return best;
  }

  /**
   * Whether an earlier subfield may follow the current one: repeatable subfields may alternate, and
   * named marks such as {@code =u } come in any order.
   */
  private static boolean mayComeBack(SubfieldDefinition earlier, SubfieldDefinition present) {
    for (int i = 0; i < earlier.prefix().length(); i++) {
      if (Character.isLetterOrDigit(earlier.prefix().charAt(i))) {
        return true;
      }
    }
    return earlier.repeatable() && present.repeatable() && !present.isCoded();
  }

  private @Nullable Mark longer(@Nullable Mark best, Mark mark, int at, boolean betweenSubfields) {
    return text.startsWith(mark.prefix(), at)
            && (best == null || mark.prefix().length() > best.prefix().length())
            && (mark.suffix().isEmpty() || encloses(mark, at, betweenSubfields))
        ? mark
        : best;
  }

  /** Brackets in the middle of running text are text: {@code Verein <1920> Nord}. */
  private boolean encloses(Mark mark, int at, boolean betweenSubfields) {
    int closing = closing(at + mark.prefix().length(), mark.suffix());
    int after = closing + mark.suffix().length();
    return closing >= 0
        && (betweenSubfields
            || after == text.length()
            || Escapes.isCodeAt(text, after, field)
            || field.subfields().stream()
                .anyMatch(
                    next -> !next.prefix().isEmpty() && text.startsWith(next.prefix(), after)));
  }

  private int valueEnd(int from) {
    int at = field.nextMark(text, from);
    while (at < text.length()
        && !Escapes.isCodeAt(text, at, field)
        && !isLinkAt(at)
        && markAt(at, false) == null) {
      at = field.nextMark(text, at + Math.max(1, Escapes.lengthAt(text, at)));
    }
    return at;
  }

  /** Where the suffix stands before the next code or link, or -1. */
  private int closing(int from, String suffix) {
    int at = from;
    while (!suffix.isEmpty()
        && at < text.length()
        && !Escapes.isCodeAt(text, at, field)
        && !isLinkAt(at)) {
      if (text.startsWith(suffix, at)) {
        return at;
      }
      at += Math.max(1, Escapes.lengthAt(text, at));
    }
    return -1;
  }

  /** Within a value, only a number between exclamation marks is a link. */
  private boolean isLinkAt(int at) {
    return takesLink
        && text.charAt(at) == '!'
        && LINK_IN_TEXT.matcher(text).region(at, text.length()).lookingAt();
  }

  /** Between subfields any word is, as in {@code !amsel!}. Gives its end, or -1. */
  private int typedLinkEnd(int at) {
    if (!takesLink || text.charAt(at) != '!') {
      return -1;
    }
    int end = at + 1;
    while (end < text.length() && "!$ \t\n\u000B\f\r".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.startsWith("!", end) ? end + 1 : -1;
  }

  private void storeNameInOrder() {
    String order = field.storedOrder();
    if (unmarked < 0 || order.isEmpty()) {
      return;
    }
    List<Placed> placed = line.placed();
    int end = unmarked;
    while (end < placed.size() && order.indexOf(placed.get(end).subfield().code()) >= 0) {
      end++;
    }
    placed
        .subList(unmarked, end)
        .sort(Comparator.comparingInt(each -> order.indexOf(each.subfield().code())));
  }
}
