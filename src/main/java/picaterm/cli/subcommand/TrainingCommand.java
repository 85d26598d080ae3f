package picaterm.cli.subcommand;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Catalog;
import picaterm.cli.call.Call;
import picaterm.cli.call.WrongCall;
import picaterm.cli.io.TemporaryFolder;
import picaterm.cli.line.LineMode;
import picaterm.cli.line.Script;
import picaterm.settings.TextFile;
import picaterm.text.Message;
import picaterm.training.Classroom;
import picaterm.training.Lesson;
import picaterm.training.LessonFile;
import picaterm.workstation.LessonTrial;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code picaterm class}: sets up, watches and resets a training class, and verifies lessons. */
@CommandLine.Command(name = "class")
final class TrainingCommand implements CatalogSubcommand {
  private static final String ACTIONS = "create|status|results|reset|verify";

  @Parameters(index = "0", paramLabel = ACTIONS, descriptionKey = "option.class-action")
  String action = "";

  @Parameters(
      index = "1..*",
      arity = "0..*",
      paramLabel = "N|NAME|FILE",
      descriptionKey = "option.class-words")
  List<String> words = List.of();

  @Option(names = "--prefix", paramLabel = "NAME", descriptionKey = "option.prefix")
  String prefix = "kurs";

  @Option(names = "--records", paramLabel = "FILE", descriptionKey = "option.records")
  @Nullable String records;

  @Option(names = "--all", descriptionKey = "option.all")
  boolean all;

  @Override
  public boolean run(Call call) {
    if (!action.matches(ACTIONS)) {
      throw new WrongCall(Message.of("cli.bad-value", "class", action, ACTIONS.replace("|", ", ")));
    }
    if (action.equals("verify")) {
      return verify(call);
    }
    boolean creates = action.equals("create");
    if (creates && !String.join(" ", words).matches("[1-9]\\d?|[1-4]\\d\\d")) {
      throw new WrongCall(Message.of("cli.bad-value", "create", String.join(" ", words), "1-499"));
    }
    if (action.equals("reset") && all != words.isEmpty()) {
      throw new WrongCall(Message.of("cli.missing", "NAME | --all"));
    }
    try (Catalog catalog =
        call.openCatalog(creates ? Call.IfMissing.MAKE_SAMPLE : Call.IfMissing.REFUSE)) {
      TraineeAccounts course = new TraineeAccounts(call, catalog, call.school());
      switch (action) {
        case "create" ->
            course.create(Integer.parseInt(words.get(0)), prefix, Optional.ofNullable(records));
        case "reset" -> course.reset(words);
        case "results" -> course.results();
        default -> {
          return new LineMode(
                  call.workstation(catalog), Script.of("kurs", call.console()), call.console())
              .run();
        }
      }
    }
    return true;
  }

  /** The named files, or else every lesson that {@code lek} would list. */
  private boolean verify(Call call) {
    boolean fine = true;
    for (String name : words.isEmpty() ? LessonFile.names(call.siteFiles()) : words) {
      Path file = call.environment().path(name);
      Lesson lesson =
          words.isEmpty()
              ? LessonFile.find(call.siteFiles(), name)
              : LessonFile.read(String.valueOf(file.getFileName()), TextFile.read(file));
      try (TemporaryFolder scratch = TemporaryFolder.make()) {
        List<Message> faults =
            LessonTrial.play(
                lesson,
                new Classroom(call.environment().clock()),
                scratch.folder(),
                call.settings().language());
        faults.forEach(call.console()::error);
        if (faults.isEmpty()) {
          call.console().print("OK", name);
        }
        fine &= faults.isEmpty();
      }
      call.console().flush();
    }
    return fine;
  }
}
