package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** The one table of commands, which feeds dispatch, completion and help. */
final class Commands {
  static final List<Command> ALL =
      List.of(
          new FindCommand(),
          new ScanCommand(),
          new ShowCommand(),
          new ReviewCommand(),
          new SortCommand(),
          new SaveSetCommand(),
          new EmptySetCommand(),
          new ScopeCommand(),
          new RelatedCommand(),
          new TreeCommand(),
          new EnterCommand(),
          new CopyCommand(),
          new CorrectCommand(),
          new DeleteCommand(),
          new VersionsCommand(),
          new ReplaceCommand(),
          new DownloadCommand(),
          new RemoteCommand(),
          new FetchCommand(),
          new MaskCommand(),
          new DraftsCommand(),
          new LessonCommand(),
          new ClassCommand(),
          new HelpCommand(),
          new LanguageCommand(Language.GERMAN, List.of("deu", "deutsch", "german")),
          new LanguageCommand(Language.ENGLISH, List.of("eng", "englisch", "english")),
          new EndCommand());

  private Commands() {}

  static Optional<Command> named(String name) {
    return ALL.stream()
        .filter(command -> command.names().contains(Arguments.fold(name)))
        .findFirst();
  }

  static Message usage(String name) {
    return Message.of("workstation.command." + name + ".usage");
  }

  /** Runs one link of a chain. A bare number opens that row of the list. */
  static void run(Session session, String text) {
    if (text.matches("\\d{1,9}")) {
      session.trail().place().openNumber(session, Integer.parseInt(text));
      return;
    }
    String name = firstWord(text);
    Command command =
        named(name).orElseThrow(() -> new Refusal("workstation.unknown-command", name));
    command.run(session, new Arguments(command.name(), text.substring(name.length()).strip()));
  }

  static boolean opensEditor(String text) {
    return named(firstWord(text)).filter(Command::opensEditor).isPresent();
  }

  static List<String> complete(Session session, String text) {
    String name = firstWord(text);
    Stream<String> words =
        name.equals(text)
            ? ALL.stream()
                .flatMap(command -> command.names().stream())
                .filter(word -> continues(text, word))
            : named(name).stream()
                .flatMap(
                    command ->
                        command
                            .words(session, text.substring(name.length()).stripLeading())
                            .stream());
    return words.distinct().sorted().toList();
  }

  /** Whether the word is what the last one of the typed text could become. */
  static boolean continues(String typed, String word) {
    return word.startsWith(Arguments.fold(typed.substring(typed.lastIndexOf(' ') + 1)));
  }

  static List<String> continuing(String typed, List<String> words) {
    return words.stream().filter(word -> continues(typed, word)).toList();
  }

  private static String firstWord(String text) {
    return text.split("[\\s(\"]", 2)[0];
  }
}
