package picaterm.training;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Unicode;
import picaterm.text.internal.Internal;

/**
 * Looks for a field in what was saved. Its subfields must be there in this order, with any others
 * between them; a value {@code *} or a last {@code *} stands for any text, and a last {@code ####}
 * for a running number of four digits. The occurrence is free, unless it names a copy.
 */
public record FieldGoal(Field wanted) {
  public static FieldGoal of(Lesson.Goal goal) {
    return new FieldGoal(LessonFile.field(goal.value()).orElseThrow());
  }

  /** Names the field and, as far as that can be told, the subfield that is not right. */
  public Optional<Message> miss(PicaRecord record, Directory directory, Language language) {
    List<Field> candidates =
        record.fields(wanted.tag().name()).stream().filter(this::isInPlace).toList();
    Optional<Field> best = candidates.stream().max(Comparator.comparingInt(this::met));
    int met = best.map(this::met).orElse(0);
    if (met == wanted.subfields().size()) {
      return Optional.empty();
    }
    Optional<FieldDefinition> definition = definition(directory);
    String number = number(directory);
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

  /** Says so if the record has the field more than once. */
  @Internal
  public Optional<Message> surplus(PicaRecord record, Directory directory) {
    int count = record.fields(wanted.tag().name()).size();
    return count > 1
        ? Optional.of(Message.of("training.surplus", number(directory), count))
        : Optional.empty();
  }

  private boolean isInPlace(Field field) {
    return wanted.tag().level() != Level.COPY
        || wanted.tag().occurrence().isEmpty()
        || wanted.tag().sameAs(field.tag());
  }

  private Optional<FieldDefinition> definition(Directory directory) {
    return directory
        .of(wanted)
        .or(() -> directory.of(new Field(wanted.tag().withNumber(1), wanted.subfields())));
  }

  private String number(Directory directory) {
    return definition(directory).map(FieldDefinition::number).orElse(wanted.tag().name());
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
    String pattern = Pattern.quote(value);
    if (value.endsWith("*")) {
      pattern = Pattern.quote(value.substring(0, value.length() - 1)) + ".*";
    } else if (value.endsWith("####")) {
      pattern = Pattern.quote(value.substring(0, value.length() - 4)) + "\\d{4}";
    }
    return own.code() == wanted.code() && Unicode.nfc(own.value()).matches(pattern);
  }
}
