package picaterm.cli.subcommand;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.Optional;
import picaterm.catalog.Catalog;
import picaterm.catalog.User;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;
import picaterm.workstation.view.Listing;

/**
 * Runs one search unseen and makes the rows of its list, on a second core while the first opens the
 * terminal. The user's first search then finds its classes loaded and its loops compiled.
 */
final class SearchWarmUp {
  /** Finds something in most catalogues, and never most of an authority file. */
  private static final String SEARCH = "f der oder the oder bbg ts?";

  /** Java compiles what has run some hundred times. */
  private static final int ROWS = 100;

  private final Workstation workstation;
  private final Thread thread = new Thread(this::run, "search warm-up");

  SearchWarmUp(Catalog catalog, User user) {
    workstation =
        new Workstation(
            catalog,
            user,
            Language.GERMAN,
            new Workplace(SiteFiles.PACKED, Optional.empty(), List.of()));
    thread.setDaemon(true);
    // If it matters, the user's own search meets the same failure and reports it.
    thread.setUncaughtExceptionHandler((ended, failure) -> {});
    thread.start();
  }

  private void run() {
    workstation.execute(SEARCH);
    if (workstation.view() instanceof Listing list) {
      for (int row = 0; row < Math.min(ROWS, list.size()); row++) {
        var unused = list.rows().apply(row);
      }
    }
  }

  /** Returns when it has let go of the catalogue. */
  void end() {
    workstation.dismiss();
    Uninterruptibles.joinUninterruptibly(thread);
  }
}
