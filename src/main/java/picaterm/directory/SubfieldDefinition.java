package picaterm.directory;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picaterm.text.Language;
import picaterm.text.internal.Internal;

/** What a subfield is called and which control characters mark it in PICA3. */
public final class SubfieldDefinition {
  private static final String CONTENT = "...";
  private static final String NOT_TYPED = "--";

  private final char code;
  private final BilingualLabel label;
  private final boolean repeatable;
  private final boolean expansion;
  private final String prefix;
  private final String suffix;
  private final List<String> separators;
  private final List<SubfieldDefinition> otherSpellings;
  private final @Nullable Pattern bare;
  private final SubfieldRule rule;

  /** {@code pica3} and {@code separators} are in Avram's spelling: {@code _} is a blank. */
  SubfieldDefinition(
      char code,
      BilingualLabel label,
      boolean repeatable,
      String pica3,
      List<String> separators,
      List<String> otherMarks,
      @Nullable Pattern bare,
      SubfieldRule rule) {
    this.code = code;
    this.label = label;
    this.repeatable = repeatable;
    this.expansion = pica3.equals(NOT_TYPED);
    String marks = expansion ? "$" + code : pica3.replace('_', ' ');
    int content = marks.indexOf(CONTENT);
    this.prefix = content < 0 ? marks : marks.substring(0, content);
    this.suffix = content < 0 ? "" : marks.substring(content + CONTENT.length());
    this.separators = separators.stream().map(each -> each.replace('_', ' ')).toList();
    this.bare = bare;
    this.rule = rule;
    this.otherSpellings =
        otherMarks.stream()
            .map(
                other ->
                    new SubfieldDefinition(
                        code, label, repeatable, other, List.of(), List.of(), null, rule))
            .toList();
  }

  public char code() {
    return code;
  }

  public String label(Language language) {
    return label.in(language);
  }

  public boolean repeatable() {
    return repeatable;
  }

  /**
   * The control characters as help shows them: {@code " : "}, {@code "!…!"}, {@code "$B"} or "".
   */
  public String notation() {
    if (expansion) {
      return "";
    }
    return suffix.isEmpty() ? prefix : prefix + "…" + suffix;
  }

  /** The control characters before the value, or "". */
  public String prefix() {
    return prefix;
  }

  /** The control characters after the value, or "". */
  public String suffix() {
    return suffix;
  }

  /** What may stand between two values of this subfield. The first one is shown. */
  public List<String> separators() {
    return separators;
  }

  /** Whether PICA3 marks this subfield as PICA+ does, by {@code $} and its code. */
  public boolean isCoded() {
    return prefix.length() == 2 && prefix.charAt(0) == '$' && prefix.charAt(1) == code;
  }

  /** Whether this is the text that follows a link, which nobody types. */
  public boolean isExpansion() {
    return expansion;
  }

  /** Whether the value is plainly this subfield's even without the suffix, as an ISBN is. */
  public boolean recognises(String value) {
    return bare != null && bare.matcher(value).matches();
  }

  /** Whether text without a mark can be this subfield, if the rest of the line reads so. */
  @Internal
  public boolean takesUnmarked(String rest) {
    if (prefix.isEmpty() && suffix.isEmpty()) {
      return bare == null || recognises(rest);
    }
    return !otherSpellings.isEmpty()
        && otherSpellings.stream().anyMatch(other -> other.takesUnmarked(rest));
  }

  /** The same subfield with other control characters, which are read but never shown. */
  @Internal
  public List<SubfieldDefinition> otherSpellings() {
    return otherSpellings;
  }

  @Internal
  public SubfieldRule rule() {
    return rule;
  }

  /** The same subfield with these control characters, in Avram's spelling. */
  SubfieldDefinition markedBy(String pica3, String... otherMarks) {
    return new SubfieldDefinition(
        code, label, repeatable, pica3, separators, List.of(otherMarks), bare, rule);
  }
}
