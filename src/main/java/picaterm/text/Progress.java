package picaterm.text;

/** Hears how far a long job has come. It may stop the job by throwing a {@link Refusal}. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (job, done, total) -> {};

  /** A {@code total} of 0 means that the end is not known. */
  void report(Message job, long done, long total);
}
