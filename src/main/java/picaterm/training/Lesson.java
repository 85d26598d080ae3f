package picaterm.training;

import java.util.List;
import picaterm.record.PicaRecord;

/**
 * One lesson file.
 *
 * @param name the file's, without its ending; progress is kept under it
 * @param records what the lesson puts into the practice catalogue when it starts
 */
public record Lesson(String name, Words title, List<PicaRecord> records, List<Task> tasks) {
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
    FIELD
  }

  /** A result that the learner must reach, the rule behind it, and typical ways to miss it. */
  public record Goal(Kind kind, String value, Words rule, List<Mistake> mistakes) {}

  /** The solution with one piece replaced. */
  public record Mistake(String right, String wrong) {}
}
