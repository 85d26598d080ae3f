package picaterm.training;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Unicode;

/**
 * Looks for a field in what was saved. Its subfields must be there in this order, with any others
 * between them; a value {@code *} or a last {@code *} stands for any text. The occurrence is free.
 */
public record FieldGoal(Field wanted) {
  public static FieldGoal of(Lesson.Goal goal) {
    return new FieldGoal(LessonFile.field(goal.value()).orElseThrow());
  }

  /** Names the field and, as far as that can be told, the subfield that is not right. */
  public Optional<Message> miss(PicaRecord record, Directory directory, Language language) {
    List<Field> candidates = record.fields(wanted.tag().name());
    Optional<Field> best = candidates.stream().max(Comparator.comparingInt(this::met));
    int met = best.map(this::met).orElse(0);
    if (met == wanted.subfields().size()) {
      return Optional.empty();
    }
    Optional<FieldDefinition> definition =
        directory
            .of(wanted)
            .or(() -> directory.of(new Field(wanted.tag().withNumber(1), wanted.subfields())));
    String number = definition.map(FieldDefinition::number).orElse(wanted.tag().name());
    if (best.isEmpty()) {
      return Optional.of(Message.of("training.field-missing", number));
    }
    char code = wanted.subfields().get(met).code();
    String part =
        definition
            .flatMap(each -> each.subfield(code))
            .map(each -> each.label(language))
            .orElse("$" + code);
    return Optional.of(
        best.get()
            .value(code)
            .map(value -> Message.of("training.part-differs", number, part, Unicode.nfc(value)))
            .orElseGet(() -> Message.of("training.part-missing", number, part)));
  }

  /** How many of the wanted subfields it has, from the first on. */
  private int met(Field field) {
    int met = 0;
    for (Iterator<Subfield> own = field.subfields().iterator();
        own.hasNext() && met < wanted.subfields().size(); ) {
      met += fits(own.next(), wanted.subfields().get(met)) ? 1 : 0;
    }
    return met;
  }

  private static boolean fits(Subfield own, Subfield wanted) {
    String value = Unicode.nfc(wanted.value());
    String pattern =
        value.endsWith("*")
            ? Pattern.quote(value.substring(0, value.length() - 1)) + ".*"
            : Pattern.quote(value);
    return own.code() == wanted.code() && Unicode.nfc(own.value()).matches(pattern);
  }
}
