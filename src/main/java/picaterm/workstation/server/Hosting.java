package picaterm.workstation.server;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picaterm.catalog.Account;
import picaterm.catalog.User;
import picaterm.text.Language;
import picaterm.text.Progress;

/** What the program around a workstation does for it. */
public interface Hosting {
  SessionList sessions();

  /** The workstation's own entry among them. */
  ListedSession session();

  /** Refuses a password that is too short or too long. */
  String hash(String password);

  boolean hasPassword(Account account, String password);

  /** Refuses if the user's folder is full. */
  void requireRoom();

  /**
   * Does what {@code picaterm import} does with these arguments, and tells whether all went well.
   *
   * @param folder where the files are sought
   * @param report takes each line that the import has to say
   */
  boolean runImport(
      List<String> arguments,
      Path folder,
      User user,
      Language language,
      Progress progress,
      Consumer<String> report);
}
