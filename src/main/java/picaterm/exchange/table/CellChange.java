package picaterm.exchange.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.directory.Directory;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Filing;
import picaterm.record.Subfield;
import picaterm.record.internal.FilingFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/**
 * Turns an edited cell into the fields that take the place of those it showed. What the cell did
 * not show stays: filing marks, the role behind a link, and the other subfields.
 *
 * @param shown what the column shows of one field
 */
record CellChange(
    CellReading reading,
    Directory directory,
    Function<Field, String> shown,
    Consumer<Message> warnings) {
  private static final Pattern SKIPPED_WORD = Pattern.compile("(?<![^ ])\\{([^ {}]+)(?![^ ])");

  /** For a column of whole fields. A value that is as it was keeps its field. */
  List<Field> whole(List<Field> old, String text) {
    List<String> values = values(old, text);
    List<Field> gone =
        new ArrayList<>(
            old.stream().filter(field -> !values.contains(shown.apply(field))).toList());
    List<Field> unused = new ArrayList<>(old);
    List<Field> fields = new ArrayList<>();
    for (String value : values) {
      Optional<Field> same =
          unused.stream().filter(field -> shown.apply(field).equals(value)).findFirst();
      same.ifPresent(unused::remove);
      fields.add(
          same.orElseGet(
              () ->
                  gone.isEmpty()
                      ? reading.whole(value, warnings)
                      : inPlaceOf(gone.remove(0), reading.whole(value, warnings))));
    }
    return fields;
  }

  /** A semicolon within a value that is still there parts nothing. */
  private List<String> values(List<Field> old, String text) {
    List<String> known = old.stream().map(shown).toList();
    boolean parted =
        reading.isList()
            || old.size() > 1
            || (reading.field().repeatable()
                && (text.contains("\n")
                    || known.stream().anyMatch(value -> text.startsWith(value + "; "))));
    List<String> values = new ArrayList<>();
    Deque<String> edited =
        new ArrayDeque<>(known.stream().filter(value -> !text.contains(value)).toList());
    String rest = text;
    while (!rest.isEmpty()) {
      String from = rest;
      String value =
          !parted
              ? rest
              : known.stream()
                  .filter(each -> from.equals(each) || from.startsWith(each + "; "))
                  .max(Comparator.comparingInt(String::length))
                  .orElseGet(
                      () ->
                          reading.isList()
                              ? reading.values(from).get(0)
                              : firstValue(
                                  from, Objects.requireNonNullElse(edited.poll(), ""), known));
      values.add(value);
      rest = rest.substring(value.length()).replaceFirst("^\\s*;?\\s*", "");
    }
    values.removeIf(String::isEmpty);
    return values;
  }

  /** An edited value may hold as many semicolons as it had before. */
  private static String firstValue(String text, String before, List<String> known) {
    List<String> parts = CellReading.parted(text);
    int most = Math.min(parts.size(), CellReading.parted(before).size());
    String value = parts.get(0);
    for (int i = 1; i < most && text.startsWith(value + "; " + parts.get(i)); i++) {
      String rest = text.substring(value.length() + 2);
      if (known.stream().anyMatch(rest::startsWith)) {
        break;
      }
      value = value + "; " + parts.get(i);
    }
    return value;
  }

  private Field inPlaceOf(Field old, Field typed) {
    List<Subfield> subfields =
        new ArrayList<>(typed.subfields().stream().map(each -> marked(each, old)).toList());
    if (Links.target(old).isEmpty()) {
      // A name keeps its role unless another is typed, whether it is linked or not.
      old.subfields().stream()
          .filter(
              each ->
                  CellReading.takesAuthority(reading.field())
                      && reading.field().followsLink(each.code()))
          .filter(
              each ->
                  typed.subfields().stream()
                      .noneMatch(own -> reading.field().followsLink(own.code())))
          .forEach(subfields::add);
    } else {
      Field own = new Links(reading.directories()).own(directory, old);
      if (!CellReading.takesAuthority(reading.field())
          && !reading.is(TitleFields.FORM_TERM)
          && Links.target(typed).isEmpty()) {
        throw new Refusal("exchange.table.linked-field", reading.field().number());
      }
      own.subfields().stream()
          .filter(each -> "98S".indexOf(each.code()) < 0 && typed.value(each.code()).isEmpty())
          .forEach(each -> FieldPlaces.insert(subfields, each, reading.field()));
    }
    return new Field(old.tag(), subfields);
  }

  /** "Die @Werke" shown as "Die Werke" and changed to "Die Werke II" keeps its mark. */
  private static Subfield marked(Subfield typed, Field old) {
    String value = typed.value();
    for (String before : old.values(typed.code())) {
      if (FilingFields.shown(old, before).equals(value)) {
        return new Subfield(typed.code(), before);
      }
    }
    String before = old.value(typed.code()).orElse("");
    if (FilingFields.shown(old, before).equals(before) || !Filing.shown(value).equals(value)) {
      return typed;
    }
    int mark = before.indexOf('@');
    if (mark > 0 && value.length() > mark && value.startsWith(before.substring(0, mark))) {
      value = value.substring(0, mark) + "@" + value.substring(mark);
    }
    for (Matcher skipped = SKIPPED_WORD.matcher(before); skipped.find(); ) {
      value =
          value.replaceFirst("(?<![^ ])(?=" + Pattern.quote(skipped.group(1)) + "(?![^ ]))", "{");
    }
    return new Subfield(typed.code(), value);
  }

  /** For a column of one subfield. Over several fields, the cell must keep its number of values. */
  List<Field> subfield(List<Field> old, char code, String text) {
    List<Field> having = old.stream().filter(field -> field.value(code).isPresent()).toList();
    if (old.size() <= 1 || having.size() == 1) {
      List<Subfield> typed = text.isEmpty() ? List.of() : reading.subfields(code, text);
      if (old.isEmpty()) {
        return typed.isEmpty() ? List.of() : List.of(reading.with(typed));
      }
      Field changed = having.isEmpty() ? old.get(0) : having.get(0);
      return old.stream()
          .flatMap(
              field -> field.equals(changed) ? with(field, code, typed).stream() : Stream.of(field))
          .toList();
    }
    Deque<String> values = new ArrayDeque<>(text.isEmpty() ? List.of() : CellReading.parted(text));
    if (!values.isEmpty()
        && values.size() != old.stream().mapToInt(field -> field.values(code).size()).sum()) {
      throw new Refusal("exchange.table.unclear-fields", reading.field().number());
    }
    List<Field> fields = new ArrayList<>();
    for (Field field : old) {
      List<Subfield> typed = new ArrayList<>();
      for (int i = 0; i < field.values(code).size() && !values.isEmpty(); i++) {
        typed.addAll(reading.subfields(code, values.remove()));
      }
      with(field, code, typed).ifPresent(fields::add);
    }
    return fields;
  }

  /** None if nothing is left of the field. The name in a link's expansion belongs to its target. */
  private Optional<Field> with(Field field, char code, List<Subfield> typed) {
    if (field.values(code).stream()
        .map(Unicode::nfd)
        .toList()
        .equals(typed.stream().map(Subfield::value).toList())) {
      return Optional.of(field);
    }
    Field own = new Links(reading.directories()).own(directory, field);
    if (Links.target(field).isPresent()
        && code != '9'
        && CellReading.takesAuthority(reading.field())
        && !reading.field().followsLink(code)) {
      throw new Refusal("exchange.table.linked-field", reading.field().number());
    }
    Deque<Subfield> values = new ArrayDeque<>(typed);
    List<Subfield> subfields = new ArrayList<>();
    for (Subfield each : (code == '9' ? own : field).subfields()) {
      if (each.code() != code) {
        subfields.add(each);
      } else if (!values.isEmpty()) {
        subfields.add(values.remove());
      }
    }
    values.forEach(each -> FieldPlaces.insert(subfields, each, reading.field()));
    return subfields.stream().allMatch(new Subfield('x', reading.field().counter())::equals)
        ? Optional.empty()
        : Optional.of(new Field(field.tag(), subfields));
  }
}
