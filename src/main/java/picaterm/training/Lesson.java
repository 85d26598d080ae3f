package picaterm.training;

import java.util.List;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.text.internal.Internal;

/**
 * One lesson file.
 *
 * @param name the file's, without its ending; progress is kept under it
 * @param records what the lesson puts into the practice catalogue when it starts, and those of its
 *     own GND, which have the address {@code lesson:gnd} in 006
 */
public record Lesson(String name, Words title, List<PicaRecord> records, List<Task> tasks) {
  static final Field IN_GND = Field.of(AuthorityFields.URI, 'a', "lesson:gnd");

  /** The records for the practice catalogue. */
  @Internal
  public List<PicaRecord> local() {
    return records.stream().filter(record -> !record.fields().contains(IN_GND)).toList();
  }

  /** The records that answer in the place of the GND; with none, the real one is asked. */
  @Internal
  public List<PicaRecord> gnd() {
    return records.stream()
        .filter(record -> record.fields().contains(IN_GND))
        .map(record -> record.without(AuthorityFields.URI))
        .toList();
  }

  /**
   * One step of a lesson.
   *
   * @param source the title page or letter to work from
   * @param commands the solution's command line, and {@code text} what it saves, if anything
   * @param steps queries whose hits lie on the way, and are not judged
   */
  public record Task(
      Words assignment,
      Words source,
      List<Words> hints,
      String commands,
      String text,
      List<String> steps,
      List<Goal> goals) {}

  /** What a goal looks at. A task's goals are all of one kind. */
  public enum Kind {
    /** The hits of the last search are those of this query. */
    SET,
    /** The save set holds exactly the hits of this query. */
    SAVED,
    /** The record that is shown is among the hits of this query. */
    SHOWN,
    /** The learner's answer is this text. */
    ANSWER,
    /** The record that was just saved has this PICA+ field. */
    FIELD,
    /** Like {@link #FIELD}, and the record has no other field with that tag. */
    @Internal
    ONLY,
    /** Of two IDNs the first is redirected to the second, which {@link #FIELD} goals look at. */
    @Internal
    MERGED;

    /** What is looked at: {@link #ONLY} and {@link #MERGED} go with {@link #FIELD}. */
    @Internal
    public Kind subject() {
      return this == ONLY || this == MERGED ? FIELD : this;
    }
  }

  /** A result that the learner must reach, the rule behind it, and typical ways to miss it. */
  public record Goal(Kind kind, String value, Words rule, List<Mistake> mistakes) {}

  /** The solution with one piece replaced. */
  public record Mistake(String right, String wrong) {}
}
