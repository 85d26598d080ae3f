package picaterm.record;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One library's block of a record: 101@ with its ILN, local fields, and copies. */
public record Holding(List<Field> fields) {
  /** The tag that opens a block. */
  public static final String OPENER = "101@";

  public Holding {
    fields = List.copyOf(fields);
  }

  /** A new block for a library, with these fields after its 101@. */
  public static Holding of(int iln, List<Field> content) {
    List<Field> fields = new ArrayList<>(content);
    fields.add(0, Field.of(OPENER, 'a', Integer.toString(iln)));
    return new Holding(fields);
  }

  /** The library's number as it stands, or "" where the block names none. */
  public String iln() {
    return fields.isEmpty() || !fields.get(0).is(OPENER) ? "" : fields.get(0).value('a').orElse("");
  }

  /** The library's number without blanks and leading zeros, or "". */
  public String library() {
    String own = iln().strip();
    int start = 0;
    while (start < own.length() - 1 && own.charAt(start) == '0') {
      start++;
    }
    return own.substring(start);
  }

  /** A block that names no library came from a single library's export and counts as one's own. */
  public boolean belongsTo(int iln) {
    String own = library();
    return own.isEmpty() || own.equals(Integer.toString(iln));
  }

  public List<Field> localFields() {
    List<Field> local = new ArrayList<>();
    for (Field field : fields) {
      if (field.tag().level() == Level.LOCAL) {
        local.add(field);
      }
    }
    return List.copyOf(local);
  }

  /** The copies in the order in which they first appear. */
  public List<Copy> copies() {
    Map<Integer, List<Field>> byNumber = new LinkedHashMap<>();
    for (Field field : fields) {
      if (field.tag().level() == Level.COPY) {
        byNumber.computeIfAbsent(field.tag().number(), number -> new ArrayList<>()).add(field);
      }
    }
    List<Copy> copies = new ArrayList<>(byNumber.size());
    byNumber.forEach((number, ofCopy) -> copies.add(new Copy(number, ofCopy)));
    return List.copyOf(copies);
  }

  public Optional<Copy> copy(int number) {
    return copies().stream().filter(copy -> copy.number() == number).findFirst();
  }

  public int freeCopyNumber() {
    int number = 1;
    while (copy(number).isPresent()) {
      number++;
    }
    return number;
  }

  /** This block with the copy in place of the one of its number, or added in number order. */
  public Holding with(Copy copy) {
    int place = 0;
    while (place < fields.size()
        && (fields.get(place).tag().level() != Level.COPY
            || fields.get(place).tag().number() < copy.number())) {
      place++;
    }
    List<Field> changed = new ArrayList<>(fields.subList(0, place));
    changed.addAll(copy.fields());
    changed.addAll(new Holding(fields.subList(place, fields.size())).without(copy.number()).fields);
    return new Holding(changed);
  }

  public Holding without(int copyNumber) {
    return new Holding(
        fields.stream()
            .filter(each -> each.tag().level() != Level.COPY || each.tag().number() != copyNumber)
            .toList());
  }
}
