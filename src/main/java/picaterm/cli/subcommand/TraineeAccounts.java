package picaterm.cli.subcommand;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import picaterm.catalog.Account;
import picaterm.catalog.Catalog;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.cli.call.Call;
import picaterm.cli.io.BatchLoader;
import picaterm.cli.io.InputOptions;
import picaterm.cli.io.RecordFiles;
import picaterm.cli.io.TemporaryFolder;
import picaterm.exchange.Csv;
import picaterm.ssh.Credentials;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.training.School;
import picaterm.training.Standing;

/** The trainees of a catalogue's server. */
record TraineeAccounts(Call call, Catalog catalog, School school) {
  /** Nothing that could be misread on paper, and no y or z, which keyboards swap. */
  private static final String LETTERS = "abcdefghjkmnpqrstuvwx23456789";

  private static final int PASSWORD_LENGTH = 10;

  /** Prints the logins; their passwords cannot be shown again. */
  void create(int count, String prefix, Optional<String> records) {
    List<String> names =
        IntStream.rangeClosed(1, count)
            .mapToObj(n -> String.format(Locale.ROOT, "%s%02d", prefix, n))
            .toList();
    names.forEach(catalog.accounts()::requireFree);
    try (TemporaryFolder scratch = TemporaryFolder.make()) {
      Optional<Path> start = records.map(file -> start(file, scratch.folder()));
      names.forEach(name -> school.classroom().prepare(school.folders().apply(name), start));
    }
    if (catalog.accounts().find(prefix + "-trainer").isEmpty()) {
      enrol(prefix + "-trainer", Role.TRAINER);
    }
    names.forEach(name -> enrol(name, Role.TRAINEE));
    call.console().tell(Message.of("cli.class-made", count));
  }

  /** Resets the named trainees, or all if none is named. */
  void reset(List<String> names) {
    for (String name : names) {
      if (!trainees().contains(name)) {
        throw new Refusal("workstation.class.unknown", name);
      }
    }
    List<String> chosen = names.isEmpty() ? trainees() : names;
    chosen.forEach(name -> school.classroom().reset(school.folders().apply(name), true));
    call.console().tell(Message.of("cli.class-reset", chosen.size()));
  }

  /**
   * A row for each trainee and lesson that they have begun, and one for a trainee who has begun
   * none.
   */
  void results() {
    row(List.of("name", "lesson", "tasks", "done", "passed", "misses", "hints", "last_miss"));
    for (String name : trainees()) {
      List<Standing.Mark> marks =
          new ArrayList<>(new Standing(school.folders().apply(name)).marks());
      marks.sort(Comparator.comparing(Standing.Mark::lesson));
      marks.forEach(
          mark ->
              row(
                  List.of(
                      name,
                      mark.lesson(),
                      mark.tasks(),
                      mark.passed() ? mark.tasks() : mark.next(),
                      mark.passed() ? 1 : 0,
                      mark.misses(),
                      mark.hints(),
                      mark.lastMiss())));
      if (marks.isEmpty()) {
        row(List.of(name, "", 0, 0, 0, 0, 0, ""));
      }
    }
  }

  private void row(List<?> cells) {
    call.console()
        .print(
            CSVFormat.EXCEL.format(
                cells.stream().map(cell -> Csv.asText(cell.toString())).toArray()));
  }

  private List<String> trainees() {
    return catalog.accounts().all().stream()
        .map(Account::user)
        .filter(user -> user.role() == Role.TRAINEE)
        .map(User::name)
        .toList();
  }

  private void enrol(String name, Role role) {
    String password =
        new SecureRandom()
            .ints(PASSWORD_LENGTH, 0, LETTERS.length())
            .mapToObj(index -> LETTERS.substring(index, index + 1))
            .collect(Collectors.joining());
    catalog
        .accounts()
        .add(
            new Account(
                new User(name, call.user().code(), call.user().iln(), role),
                Credentials.hash(password),
                List.of()));
    call.console().print(name, password, role.toString());
    call.console().flush();
  }

  /** A backup of a catalogue that holds the file's records. */
  private Path start(String file, Path scratch) {
    RecordFiles input = new RecordFiles(List.of(file), new InputOptions(), call);
    Path folder = scratch.resolve("catalog");
    Catalog.create(folder, List.of(), call.user(), catalog.clock());
    try (Catalog model = Catalog.open(folder, catalog.clock(), Progress.NONE)) {
      try (BatchLoader loader =
          new BatchLoader(model, call, /* dryRun= */ false, /* replace= */ false)) {
        input.forEach(loader, call.console().progress());
      }
      if (!input.wereWhole() || model.backUp(scratch.resolve("start")) == 0) {
        throw new Refusal("cli.class-not-made", file);
      }
    }
    return scratch.resolve("start");
  }
}
