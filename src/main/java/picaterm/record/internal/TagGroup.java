package picaterm.record.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Tag;

/** Tags that share a meaning, whatever their occurrence, in order of precedence. */
public final class TagGroup {
  private final Set<String> names = new LinkedHashSet<>();

  /** By a tag's three digits, a bit for each last letter. */
  private final int[] letters = new int[300];

  private TagGroup() {}

  /** Each entry is a tag or a range of last letters: {@code 037A-C} is 037A, 037B and 037C. */
  static TagGroup of(String... entries) {
    TagGroup group = new TagGroup();
    for (String entry : entries) {
      boolean range = entry.length() == 6 && entry.charAt(4) == '-';
      String first = Tag.of(range ? entry.substring(0, 4) : entry).name();
      char[] name = first.toCharArray();
      for (char last = entry.charAt(range ? 5 : 3); name[3] <= last; name[3]++) {
        group.names.add(new String(name));
        group.letters[digits(first)] |= 1 << (name[3] - '@');
      }
    }
    return group;
  }

  public boolean contains(Field field) {
    return contains(field.tag());
  }

  public boolean contains(Tag tag) {
    return (letters[digits(tag.name())] & 1 << (tag.name().charAt(3) - '@')) != 0;
  }

  /** The record's field whose tag comes first in this group: 028A before 029A, if it has both. */
  public Optional<Field> first(PicaRecord record) {
    for (String name : names) {
      Optional<Field> field = record.field(name);
      if (field.isPresent()) {
        return field;
      }
    }
    return Optional.empty();
  }

  /** The tags in order of precedence. */
  public List<String> tags() {
    return List.copyOf(names);
  }

  /** The three digits of a tag's name as a number, so that 028A is 28. */
  static int digits(String name) {
    return 100 * (name.charAt(0) - '0') + 10 * (name.charAt(1) - '0') + name.charAt(2) - '0';
  }
}
