package picaterm.ssh;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import picaterm.catalog.User;
import picaterm.ssh.quota.FolderQuota;
import picaterm.terminal.Connection;
import picaterm.text.Language;
import picaterm.text.internal.Internal;
import picaterm.workstation.server.ListedSession;

/** What the server runs for its users, each on a thread of their own. */
public interface Host {
  /**
   * One channel of a user.
   *
   * @param terminal present if the user has one and gave no command
   * @param folder the user's private folder, as the root of a file system
   * @param onDismissal takes what ends the work at once; that is called on another thread
   */
  record Visit(
      User user,
      Optional<String> command,
      Optional<Connection> terminal,
      InputStream in,
      OutputStream out,
      OutputStream err,
      Path folder,
      Path historyFile,
      Consumer<Runnable> onDismissal) {}

  /** Returns the exit code. */
  int run(Visit visit);

  /**
   * The same, with what else the server keeps for the channel.
   *
   * @param raw whether the client's terminal is in raw mode, and so shows nothing that is typed
   */
  @Internal
  default int run(Visit visit, ListedSession session, FolderQuota quota, boolean raw) {
    return run(visit);
  }

  /** For what the server itself has to say. */
  Language language();
}
