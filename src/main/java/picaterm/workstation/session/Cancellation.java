package picaterm.workstation.session;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/** Stops a running command or ends the session, from any thread. */
public final class Cancellation {
  /** The key of the job that is reported while a remote catalogue has not answered. */
  public static final String WAITING = "workstation.remote.asking";

  private Progress listener = Progress.NONE;
  private volatile Optional<Message> farewell = Optional.empty();
  private Progress listing = Progress.NONE;
  private volatile boolean ended;
  private volatile boolean interrupted;

  public void onProgress(Progress newListener) {
    listener = newListener;
  }

  /** Names where other users see the running job, and may stop it. */
  public void listJobsIn(Progress newListing) {
    listing = newListing;
  }

  /** For long jobs: each report goes to the screen, or throws if the user has interrupted. */
  public Progress progress() {
    return (job, done, total) -> {
      if (interrupted) {
        throw new Refusal("workstation.interrupted");
      }
      listing.report(job, done, total);
      listener.report(job, done, total);
    };
  }

  /** To be asked again and again: shows whom the user waits for, and tells whether to give up. */
  public BooleanSupplier waitingFor(String target) {
    return () -> {
      listener.report(Message.of(WAITING, target), 0, 0);
      return interrupted;
    };
  }

  public void interrupt() {
    interrupted = true;
  }

  public boolean interrupted() {
    return interrupted;
  }

  /** Clears an interruption before the next request. After the end of the session it stays. */
  public void release() {
    interrupted = ended;
  }

  /** Ends the session once the running command has finished. */
  public void end() {
    ended = true;
  }

  /** Ends the session, and asks the running command to stop. */
  public void dismiss() {
    end();
    interrupt();
  }

  /** Dismisses, with a reason that is shown to the user. */
  public void dismiss(Message reason) {
    farewell = Optional.of(reason);
    dismiss();
  }

  public Optional<Message> farewell() {
    return farewell;
  }

  public boolean ended() {
    return ended;
  }
}
