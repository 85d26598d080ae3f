package picaterm.workstation;

import java.util.Optional;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/** Stops a running command or ends the session, from any thread. */
final class Brake {
  private Progress listener = Progress.NONE;
  private volatile Optional<Message> farewell = Optional.empty();
  private volatile boolean ended;
  private volatile boolean interrupted;

  void onProgress(Progress newListener) {
    listener = newListener;
  }

  /** For long jobs: each report goes to the screen, or throws if the user has interrupted. */
  Progress progress() {
    return (job, done, total) -> {
      if (interrupted) {
        throw new Refusal("workstation.interrupted");
      }
      listener.report(job, done, total);
    };
  }

  void interrupt() {
    interrupted = true;
  }

  boolean interrupted() {
    return interrupted;
  }

  /** Clears an interruption before the next request. After the end of the session it stays. */
  void release() {
    interrupted = ended;
  }

  /** Ends the session once the running command has finished. */
  void end() {
    ended = true;
  }

  /** Ends the session, and asks the running command to stop. */
  void dismiss() {
    end();
    interrupt();
  }

  /** Dismisses, with a reason that is shown to the user. */
  void dismiss(Message reason) {
    farewell = Optional.of(reason);
    dismiss();
  }

  Optional<Message> farewell() {
    return farewell;
  }

  boolean ended() {
    return ended;
  }
}
