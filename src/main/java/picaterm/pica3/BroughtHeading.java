package picaterm.pica3;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.LinkedField.Form;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;
import picaterm.text.Unicode;
import picaterm.text.internal.Internal;

/** What an imported link tells of a target that is not in the catalogue. */
@Internal
public final class BroughtHeading {
  private static final Pattern TITLE_TYPE = Pattern.compile("--([A-Za-z]{1,4})--");

  private static final Pattern MAIN_ENTRY = Pattern.compile(TITLE_TYPE + "([^:].*?): ");

  /** The person or body under which a title is entered. */
  public record MainEntry(String name, boolean person) {}

  private final LinkedField linked;
  private final Heading heading;
  private final List<String> linkTypes;
  private final boolean ofTitle;

  private BroughtHeading(LinkedField linked, List<String> linkTypes, boolean ofTitle) {
    this.ofTitle = ofTitle;
    this.linked = linked;
    this.heading =
        linked.form() == Form.SUBFIELDS
            ? DumpedHeading.read(linked.brought())
            : Heading.ofText(linked.text());
    this.linkTypes = linkTypes;
  }

  /** None if the field has no link, or its link brought nothing. */
  public static Optional<BroughtHeading> in(Directory directory, Field field) {
    return in(directory, field, /* ofTitle= */ false);
  }

  /** {@code ofTitle} says that the target is a title, even if its type is not named. */
  static Optional<BroughtHeading> in(Directory directory, Field field, boolean ofTitle) {
    LinkedField linked = LinkedField.of(directory, field);
    return linked.brought().stream().allMatch(each -> each.value().isBlank())
        ? Optional.empty()
        : Optional.of(
            new BroughtHeading(
                linked,
                directory.of(field).map(FieldDefinition::linkTypes).orElse(List.of()),
                ofTitle));
  }

  /** As it follows the link: {@code Grimm, Jacob [Tp1]}. */
  public String expansion() {
    return linked.text().stripTrailing();
  }

  /** As readable text: {@code Grimm, Jacob}. */
  public String name() {
    return Unicode.nfc(heading.readable());
  }

  /** Of a title: "Amsel, Ida" in {@code --Ac--Amsel, Ida [Tp1]: Werke}. */
  public Optional<MainEntry> mainEntry() {
    if (hasSubfields()) {
      return Optional.ofNullable(heading.creator())
          .filter(any -> new RecordType(heading.type()).isTitle())
          .map(creator -> new MainEntry(creator.readable(), creator.person()));
    }
    Matcher entry = MAIN_ENTRY.matcher(linked.text());
    if (!entry.lookingAt() || PicaRecord.isArchiveType(entry.group(1))) {
      return Optional.empty();
    }
    String name = entry.group(2);
    Matcher type = Heading.TYPE_SUFFIX.matcher(name);
    // Without a record type, only the comma of an inverted name tells a person from a body.
    boolean person =
        type.find()
            ? new RecordType(type.group().replaceAll("[ \\[\\]]", "")).isPersonOrName()
            : name.contains(", ");
    return Optional.of(new MainEntry(Heading.ofText(name).readable(), person));
  }

  /** Whether it came as the target's subfields, which hold its GND number, and not as mere text. */
  public boolean hasSubfields() {
    return linked.form() == Form.SUBFIELDS;
  }

  /** The target's record type, or "" if the expansion names none. */
  public String type() {
    if (hasSubfields()) {
      return heading.type();
    }
    String text = linked.text();
    Matcher title = TITLE_TYPE.matcher(text);
    if (title.lookingAt()) {
      return title.group(1);
    }
    // A work's expansion has its creator's type first.
    return Heading.TYPE_SUFFIX
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .reduce((first, last) -> last)
        .map(type -> type.substring(type.indexOf('[') + 1, type.length() - 1))
        .orElse("");
  }

  /**
   * How the target's type may begin. Without a type in the expansion, the field that brought it
   * tells: what 3000 links to is a person. Empty if nothing tells.
   */
  public List<String> possibleTypes() {
    String type = type();
    return type.isEmpty() ? linkTypes : List.of(type);
  }

  public boolean isAuthority() {
    return possibleTypes().stream().anyMatch(type -> new RecordType(type).isAuthority());
  }

  /** Whether it can be the target of a field that takes these types; none stands for any. */
  public boolean suits(List<String> wanted) {
    List<String> possible = possibleTypes();
    return wanted.isEmpty()
        || (possible.isEmpty()
            && !(ofTitle && wanted.stream().allMatch(one -> new RecordType(one).isAuthority())))
        || possible.stream()
            .anyMatch(
                type ->
                    wanted.stream().anyMatch(one -> type.startsWith(one) || one.startsWith(type)));
  }

  /** A person's years, such as {@code 1785-1863}, or "". */
  public String lifeDates() {
    if (!hasSubfields() || !heading.person()) {
      return "";
    }
    Field brought = new Field(linked.own().tag(), linked.brought());
    String years = brought.value('E').orElse("") + "-" + brought.value('G').orElse("");
    return years.length() > 1 ? years : Unicode.nfc(brought.value('D').orElse(""));
  }

  /** A field that links to the same target and has no expansion, with this one. */
  Field addedTo(Directory directory, LinkedField bare) {
    String text = Unicode.nfd(expansion());
    return hasSubfields()
        ? bare.withEither(directory, Form.SUBFIELDS, linked.brought(), text)
        : bare.with(Form.TEXT, List.of(new Subfield('8', text)));
  }
}
