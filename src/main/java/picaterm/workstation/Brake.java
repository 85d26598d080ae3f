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

  void onProgress(Progress front) {
    listener = front;
  }

  /** Reports to the front, and is where a long job stops when the user interrupts it. */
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

  /** An interruption holds for one request, unless the session has ended. */
  void release() {
    interrupted = ended;
  }

  /** Lets the running command finish. */
  void end() {
    ended = true;
  }

  /** Ends the session, and asks the running command to stop. */
  void dismiss() {
    end();
    interrupt();
  }

  /** Dismisses, with a reason for the front to tell. */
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
