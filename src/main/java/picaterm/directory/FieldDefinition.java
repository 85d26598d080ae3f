package picaterm.directory;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.record.Level;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.text.Language;
import picaterm.text.internal.Internal;

/** One field of a directory: its PICA3 number, its PICA+ tag and its subfields. */
public final class FieldDefinition {
  private final String number;
  private final Tag tag;
  private final String counter;
  private final BilingualLabel label;
  private final String example;
  private final FieldContent content;
  private final Usage usage;
  private final boolean expands;

  /**
   * How often a field may and must stand.
   *
   * @param requiredAs the identifier of a required field, which a range's numbers share; else ""
   */
  record Usage(boolean repeatable, String requiredAs, boolean deprecated) {}

  FieldDefinition(
      String number,
      Tag tag,
      String counter,
      BilingualLabel label,
      Usage usage,
      String example,
      FieldContent content) {
    this.number = number;
    this.tag = tag;
    this.counter = counter;
    this.label = label;
    this.usage = usage;
    this.example = example;
    this.content = content;
    this.expands = subfield('8').filter(SubfieldDefinition::isExpansion).isPresent();
  }

  public String number() {
    return number;
  }

  /** The tag. Of a copy's fields only the head line has an occurrence here. */
  public Tag tag() {
    return tag;
  }

  /** The $x that tells this field from others of its tag and that PICA3 leaves out, or "". */
  public String counter() {
    return counter;
  }

  public String label(Language language) {
    return label.in(language);
  }

  public boolean repeatable() {
    return usage.repeatable();
  }

  /** The Avram identifier of a required field, or "". Any one field of a range satisfies it. */
  @Internal
  public String requiredAs() {
    return usage.requiredAs();
  }

  @Internal
  public boolean deprecated() {
    return usage.deprecated();
  }

  /** The subfields in the order in which they are typed. */
  public List<SubfieldDefinition> subfields() {
    return content.subfields();
  }

  public Optional<SubfieldDefinition> subfield(char code) {
    int place = place(code);
    return place < 0 ? Optional.empty() : Optional.of(content.subfields().get(place));
  }

  /** The index in {@link #subfields} of the one with this code, or -1. */
  @Internal
  public int place(char code) {
    return content.codes().indexOf(code);
  }

  /** Whether any subfield's control characters stand here, other than {@code $} and its code. */
  @Internal
  public boolean hasMarkAt(String line, int at) {
    return content.marks().standsAt(line, at);
  }

  /** The next place that {@linkplain #hasMarkAt has a mark} or a {@code $}; else the line's end. */
  @Internal
  public int nextMark(String line, int from) {
    return content.marks().next(line, from);
  }

  /**
   * The subfield that is typed with this code but stored with another: $v for $d in K10plus's 4070.
   */
  @Internal
  public Optional<SubfieldDefinition> typedAs(char code) {
    for (int i = 0; i < content.subfields().size(); i++) {
      SubfieldDefinition subfield = content.subfields().get(i);
      String mark = subfield.prefix();
      if (mark.length() == 2
          && mark.charAt(0) == '$'
          && mark.charAt(1) == code
          && subfield.code() != code) {
        return Optional.of(subfield);
      }
    }
    return Optional.empty();
  }

  /** The content of a PICA3 line, without the number, or "" if the directory has none. */
  public String example() {
    return example;
  }

  /** For each search key the codes that it indexes; 9 stands for the link's expansion. */
  public Map<String, String> index() {
    return content.index();
  }

  /** The beginnings of the record types that a link may point to; empty for any. */
  public List<String> linkTypes() {
    return content.linkTypes();
  }

  /** Whether a link in this field is followed by an expansion. */
  public boolean expands() {
    return expands;
  }

  /** Whether a subfield with this code is the field's own when it follows a link. */
  public boolean followsLink(char code) {
    return content.afterLink().indexOf(code) >= 0;
  }

  /** The codes that are stored in this order although typed in another ("dca" in names), or "". */
  public String storedOrder() {
    return content.storedOrder();
  }

  /**
   * Whether {@code $} and this character start a subfield in PICA3. In notes that talk about other
   * fields, only the codes that the field has do.
   */
  public boolean readsAsCode(char code) {
    return Subfield.isCode(code) && (!content.prose() || subfield(code).isPresent());
  }

  /** Whether this is a copy's head line, 7001 ff. Its tag's occurrence is the copy's number. */
  public boolean opensCopy() {
    return tag.level() == Level.COPY && tag.number() > 0;
  }

  FieldContent content() {
    return content;
  }

  FieldDefinition renumbered(String otherNumber, Tag otherTag) {
    return new FieldDefinition(otherNumber, otherTag, counter, label, usage, example, content);
  }

  @Override
  public String toString() {
    return number + " " + tag;
  }
}
