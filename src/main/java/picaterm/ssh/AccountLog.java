package picaterm.ssh;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import picaterm.catalog.Observer;
import picaterm.catalog.account.AccountChange;
import picaterm.store.Change;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/** Writes each change to an account into the server's log, whether or not a server is running. */
@Internal
public record AccountLog(ServerFolder folder, Clock clock, Consumer<Message> complaints)
    implements Observer {
  @Override
  public void accountChanged(AccountChange change) {
    try {
      folder.make();
      new ServerLog(folder.log(), clock, complaints)
          .note(change.kind().toString(), change.account(), change.by(), change.state());
    } catch (IOException e) {
      complaints.accept(Refusal.ofFile(folder.log(), e).reason());
    }
  }

  @Override
  public void changed(Change change, List<String> idns) {}

  @Override
  public void removed(String account) {}

  @Override
  public boolean servesOthers() {
    return false;
  }
}
