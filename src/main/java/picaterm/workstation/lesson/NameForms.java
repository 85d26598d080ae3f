package picaterm.workstation.lesson;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.catalog.Catalog;
import picaterm.catalog.Draft;
import picaterm.catalog.SaveResult;
import picaterm.catalog.User;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.Pica3;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.text.Unicode;
import picaterm.training.FieldGoal;
import picaterm.training.Lesson.Kind;
import picaterm.training.Lesson.Task;

/**
 * The two right ways to name a person: {@code 3000 Fink, Otto} and {@code 3000 !IDN!}. A lesson
 * tells them apart only where a goal asks for the link.
 */
public record NameForms(Catalog catalog, User user) {
  private static final Pattern TYPED = Pattern.compile("\\S+ (([^!$,]+), ([^!$<>/%]+))(\\$.*)?");
  private static final Pattern LINKED = Pattern.compile("\\S+ (!(\\w+)!).*");

  /** The record as goals see it: each link to a person is followed by that person's name. */
  PicaRecord spelledOut(PicaRecord record) {
    return new PicaRecord(record.fields().stream().map(this::spelledOut).toList());
  }

  private Field spelledOut(Field field) {
    return new Field(
        field.tag(),
        field.subfields().stream()
            .flatMap(
                each ->
                    Stream.concat(
                        Stream.of(each),
                        each.code() == '9'
                            ? nameOf(each.value()).stream()
                                .flatMap(name -> name.subfields().stream())
                            : Stream.empty()))
            .toList());
  }

  private Optional<Field> nameOf(String idn) {
    return catalog
        .targets()
        .find(idn)
        .filter(PicaRecord::isAuthority)
        .flatMap(person -> person.field(AuthorityFields.PERSON_NAME));
  }

  /** The task's solution with links for typed names. A person's record is made for each. */
  public String linked(Task task) {
    return rewritten(
        task, TYPED, (field, name) -> person(name.group(2), name.group(3)).map("!%s!"::formatted));
  }

  /** The task's solution with names for links, except for those that a goal asks for. */
  public String typed(Task task) {
    return rewritten(
        task,
        LINKED,
        (field, link) ->
            nameOf(link.group(2))
                .filter(name -> !asksForLink(task, field))
                .map(name -> name.value('a').orElse("") + ", " + name.value('d').orElse(""))
                .map(Unicode::nfc));
  }

  private static boolean asksForLink(Task task, FieldDefinition field) {
    return task.goals().stream()
        .filter(goal -> goal.kind() != Kind.MERGED)
        .map(goal -> FieldGoal.of(goal).wanted())
        .anyMatch(wanted -> wanted.is(field.tag().name()) && wanted.value('9').isPresent());
  }

  private Optional<String> person(String surname, String forename) {
    Field name = Field.of(AuthorityFields.PERSON_NAME, 'd', forename).and('a', surname);
    String text =
        new PicaRecord(List.of(SystemFields.type(RecordType.PERSON + "1"), name)).toString();
    return catalog.save(Draft.NEW, text, user) instanceof SaveResult.Saved saved
        ? saved.record().record().idn()
        : Optional.empty();
  }

  /** Replaces the form's first group in each line whose field takes a link and a forename. */
  private String rewritten(
      Task task, Pattern form, BiFunction<FieldDefinition, Matcher, Optional<String>> other) {
    return task.text()
        .lines()
        .map(
            line -> {
              Matcher name = form.matcher(line);
              return catalog
                  .directories()
                  .forType(Pica3.typeOf(task.text()))
                  .byNumber(line.split(" ", 2)[0])
                  .filter(field -> field.subfield('9').isPresent())
                  .filter(field -> field.subfield('d').isPresent() && name.matches())
                  .flatMap(field -> other.apply(field, name))
                  .map(
                      text -> line.substring(0, name.start(1)) + text + line.substring(name.end(1)))
                  .orElse(line);
            })
        .collect(Collectors.joining("\n"));
  }
}
