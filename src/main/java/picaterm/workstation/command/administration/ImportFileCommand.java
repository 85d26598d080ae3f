package picaterm.workstation.command.administration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.catalog.Right;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.HelpPlace;
import picaterm.workstation.server.AccountAccess;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Page;

/**
 * {@code imp file [probe]}, {@code imp zurueck}: {@code picaterm import} for the files of the
 * download folder. Its options pass as they are, as in {@code imp "neue Titel.csv" --encoding
 * cp1252}.
 */
public record ImportFileCommand(
    AccountAccess account,
    CatalogAccess access,
    Replies replies,
    BackStack backStack,
    Cancellation cancellation,
    Optional<Path> downloads)
    implements Command {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+");
  private static final String DRY_RUN = "--dry-run";
  private static final String UNDO = "--undo";

  @Override
  public List<String> names() {
    return List.of("imp", "importiere", "import");
  }

  @Override
  public void run(Arguments arguments) {
    if (!access.catalog().isSameAs(account.catalog())) {
      throw new Refusal("workstation.import.in-lesson");
    }
    access.require(Right.IMPORT);
    List<String> words = options(arguments.text());
    if (words.stream().allMatch(DRY_RUN::equals)) {
      throw new Refusal("workstation.import.which");
    }
    if (words.contains(UNDO) && !words.contains(DRY_RUN)) {
      List<String> trial = new ArrayList<>(words);
      trial.add(DRY_RUN);
      perform(trial);
      replies.confirm(Message.of("workstation.import.undo"), () -> perform(words));
    } else {
      perform(words);
    }
  }

  /** A word in quotes is never one of ours, so {@code imp "probe"} reads the file of that name. */
  private static List<String> options(String text) {
    return WORD.matcher(text)
        .results()
        .map(
            word ->
                word.group(1) != null
                    ? word.group(1)
                    : word.group(2) != null ? word.group(2) : option(word.group()))
        .toList();
  }

  private static String option(String word) {
    return switch (CommandWord.fold(word)) {
      case "probe", "trial", "dry-run" -> DRY_RUN;
      case "zurueck", "zurück", "back", "undo" -> UNDO;
      default -> word;
    };
  }

  /** The report is shown also if the import breaks off, since it says what was stored. */
  private void perform(List<String> words) {
    ImportReport report = new ImportReport();
    boolean fine;
    try {
      fine =
          account
              .hosting()
              .runImport(
                  words,
                  downloads.orElseThrow(() -> new Refusal("workstation.download.no-folder")),
                  account.user(),
                  replies.language(),
                  cancellation.progress(),
                  report::add);
      if (words.contains(UNDO)) {
        report.leadWithLastLine();
      }
    } finally {
      if (!report.isEmpty()) {
        Page page =
            new Page(
                Page.Kind.TEXT, replies.say("workstation.import.caption"), report.lines(replies));
        HelpPlace.show(backStack, () -> page);
      }
    }
    if (!fine) {
      replies.error(Message.of("workstation.import.faults"));
    }
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("probe", "zurueck"));
  }
}
