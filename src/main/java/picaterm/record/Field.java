package picaterm.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A tag and at least one subfield. Subfields may repeat, and their order matters. */
public record Field(Tag tag, List<Subfield> subfields) {
  public Field {
    subfields = List.copyOf(subfields);
    if (subfields.isEmpty()) {
      throw new IllegalArgumentException("field without subfields: " + tag);
    }
  }

  public static Field of(String tag, char code, String value) {
    return new Field(Tag.of(tag), List.of(new Subfield(code, value)));
  }

  /** Whether the tag has this name, whatever its occurrence. */
  public boolean is(String tagName) {
    return tag.name().equals(tagName);
  }

  /** The value of the first subfield with this code. */
  public Optional<String> value(char code) {
    for (int i = 0; i < subfields.size(); i++) {
      if (subfields.get(i).code() == code) {
        return Optional.of(subfields.get(i).value());
      }
    }
    return Optional.empty();
  }

  public List<String> values(char code) {
    List<String> values = null;
    for (int i = 0; i < subfields.size(); i++) {
      if (subfields.get(i).code() == code) {
        values = values == null ? new ArrayList<>(2) : values;
        values.add(subfields.get(i).value());
      }
    }
    return values == null ? List.of() : List.copyOf(values);
  }

  /** This field with one more subfield at its end. */
  public Field and(char code, String value) {
    List<Subfield> longer = new ArrayList<>(subfields);
    longer.add(new Subfield(code, value));
    return new Field(tag, longer);
  }

  public Field withOccurrence(String occurrence) {
    return new Field(new Tag(tag.name(), occurrence), subfields);
  }

  /** The field as a line of PICA Plain: {@code 021A $aNur 5 $$ wert$hRoman}. */
  @Override
  public String toString() {
    return appendTo(new StringBuilder()).toString();
  }

  StringBuilder appendTo(StringBuilder line) {
    line.append(tag).append(' ');
    for (Subfield subfield : subfields) {
      line.append('$').append(subfield.code()).append(subfield.value().replace("$", "$$"));
    }
    return line;
  }
}
