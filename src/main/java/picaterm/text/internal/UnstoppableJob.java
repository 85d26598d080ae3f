package picaterm.text.internal;

import picaterm.text.Message;

/** Marks a job in a progress report as one that cannot be interrupted. It is worded as before. */
public final class UnstoppableJob {
  private static final String KEY = "text.unstoppable-job";

  private UnstoppableJob() {}

  public static Message mark(Message job) {
    return Message.of(KEY, unmarked(job));
  }

  public static boolean isMarked(Message job) {
    return job.key().equals(KEY);
  }

  public static Message unmarked(Message job) {
    return isMarked(job) ? (Message) job.arguments().get(0) : job;
  }
}
