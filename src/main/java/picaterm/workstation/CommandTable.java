package picaterm.workstation;

import java.util.List;
import java.util.stream.Stream;
import picaterm.sru.provider.Providers;
import picaterm.text.Language;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.command.CommandHelp;
import picaterm.workstation.command.administration.AccountCommand;
import picaterm.workstation.command.administration.ImportFileCommand;
import picaterm.workstation.command.administration.MessageCommand;
import picaterm.workstation.command.administration.PasswordCommand;
import picaterm.workstation.command.administration.WhoCommand;
import picaterm.workstation.command.changing.CopyCommand;
import picaterm.workstation.command.changing.CorrectCommand;
import picaterm.workstation.command.changing.DeleteCommand;
import picaterm.workstation.command.changing.DraftsCommand;
import picaterm.workstation.command.changing.EnterCommand;
import picaterm.workstation.command.changing.MaskCommand;
import picaterm.workstation.command.changing.ReplaceCommand;
import picaterm.workstation.command.changing.SeriesCommand;
import picaterm.workstation.command.exchange.DownloadCommand;
import picaterm.workstation.command.exchange.FetchCommand;
import picaterm.workstation.command.exchange.PrintCommand;
import picaterm.workstation.command.exchange.RemoteCommand;
import picaterm.workstation.command.finding.BatchCommand;
import picaterm.workstation.command.finding.EmptySetCommand;
import picaterm.workstation.command.finding.FindCommand;
import picaterm.workstation.command.finding.RelatedCommand;
import picaterm.workstation.command.finding.ReviewCommand;
import picaterm.workstation.command.finding.SaveSetCommand;
import picaterm.workstation.command.finding.ScanCommand;
import picaterm.workstation.command.finding.ScopeCommand;
import picaterm.workstation.command.finding.SortCommand;
import picaterm.workstation.command.general.EndCommand;
import picaterm.workstation.command.general.HelpCommand;
import picaterm.workstation.command.general.LanguageCommand;
import picaterm.workstation.command.merging.DuplicatesCommand;
import picaterm.workstation.command.merging.RedirectCommand;
import picaterm.workstation.command.merging.RedirectDialog;
import picaterm.workstation.command.showing.InfoCommand;
import picaterm.workstation.command.showing.ShowCommand;
import picaterm.workstation.command.showing.TreeCommand;
import picaterm.workstation.command.teaching.ClassroomCommand;
import picaterm.workstation.command.teaching.LessonCommand;
import picaterm.workstation.command.versions.VersionsCommand;
import picaterm.workstation.draft.DraftStack;
import picaterm.workstation.draft.EntryMasks;
import picaterm.workstation.draft.LookUp;
import picaterm.workstation.lesson.PracticeMode;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.SearchRunner;
import picaterm.workstation.place.Selection;
import picaterm.workstation.remote.Gnd;
import picaterm.workstation.server.AccountAccess;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;

/** The one table of commands, which feeds dispatch, completion and help. */
final class CommandTable {
  private final Selection selection;
  private final List<Command> all;

  /** Hands each command the parts that it uses. Help lists the commands in this order. */
  CommandTable(
      CatalogAccess access,
      AccountAccess account,
      ResultSets sets,
      Replies replies,
      BackStack backStack,
      DraftStack drafts,
      PracticeMode practice,
      Cancellation cancellation,
      Workplace workplace,
      Providers providers) {
    selection = new Selection(access, sets, backStack);
    SearchRunner searches = new SearchRunner(access, sets, replies, backStack, cancellation);
    EntryMasks masks = new EntryMasks(workplace.files(), access);
    CommandHelp help = new CommandHelp(replies, backStack);
    InfoCommand info = new InfoCommand(access, sets, replies, backStack);
    RedirectDialog redirect = new RedirectDialog(access, replies, backStack, cancellation);
    all =
        List.of(
            new FindCommand(searches, help),
            new ScanCommand(replies, backStack, searches),
            new BatchCommand(access, replies, searches, cancellation, workplace.downloads()),
            new ShowCommand(sets, backStack, selection, info),
            new ReviewCommand(sets, backStack),
            new SortCommand(access, sets, replies, backStack, selection, cancellation),
            new SaveSetCommand(sets, replies, selection),
            new EmptySetCommand(sets, replies, backStack),
            new ScopeCommand(sets, replies),
            new RelatedCommand(access, backStack, selection, searches),
            new TreeCommand(access, backStack, selection),
            new EnterCommand(access, selection, drafts, masks),
            new CopyCommand(selection, drafts),
            new SeriesCommand(selection, drafts),
            new CorrectCommand(access, selection, drafts),
            new DeleteCommand(access, replies, backStack, selection, drafts),
            new VersionsCommand(access, replies, backStack, searches),
            new ReplaceCommand(access, sets, replies, backStack, selection, cancellation),
            new RedirectCommand(access, replies, backStack, selection, redirect),
            new DuplicatesCommand(access, sets, replies, backStack, redirect),
            new DownloadCommand(
                access, sets, replies, selection, cancellation, workplace.downloads()),
            new PrintCommand(
                access,
                sets,
                replies,
                backStack,
                selection,
                cancellation,
                workplace.files(),
                workplace.downloads()),
            new ImportFileCommand(
                account, access, replies, backStack, cancellation, workplace.downloads()),
            new RemoteCommand(replies, backStack, searches, cancellation, providers),
            new FetchCommand(
                access, replies, backStack, drafts, new Gnd(access, cancellation, providers)),
            new MaskCommand(access, replies, backStack, selection, masks),
            new DraftsCommand(access, replies, backStack, drafts),
            new LessonCommand(replies, backStack, practice, workplace.files()),
            new ClassroomCommand(backStack, practice),
            new WhoCommand(account, replies, backStack),
            new MessageCommand(account, replies),
            new AccountCommand(account, replies, backStack),
            new PasswordCommand(account, replies),
            info,
            new HelpCommand(access, replies, backStack, help, searches, this::all),
            new LanguageCommand(
                replies, backStack, Language.GERMAN, List.of("deu", "deutsch", "german")),
            new LanguageCommand(
                replies, backStack, Language.ENGLISH, List.of("eng", "englisch", "english")),
            new EndCommand(cancellation));
  }

  List<Command> all() {
    return all;
  }

  /** Runs one command of a chain. A bare number opens that row of the list. */
  void run(String text) {
    if (text.matches("\\d{1,9}")) {
      selection.openNumber(Integer.parseInt(text));
      return;
    }
    String name = firstWord(text);
    Command command =
        Command.named(all, name)
            .orElseThrow(() -> new Refusal("workstation.unknown-command", name));
    command.run(new Arguments(command.name(), text.substring(name.length()).strip()));
  }

  /** Refuses a command that must not run while a draft waits. */
  void requireReading(String text) {
    Command.named(all, firstWord(text))
        .ifPresent(
            command ->
                LookUp.requireReading(
                    command.name(), new Arguments(command.name(), text).takeBack()));
  }

  boolean asksForSecret(String text) {
    String name = firstWord(text);
    return Command.named(all, name)
        .filter(command -> command.asksForSecret(text.substring(name.length()).strip()))
        .isPresent();
  }

  boolean opensEditor(String text) {
    return Command.named(all, firstWord(text)).filter(Command::opensEditor).isPresent();
  }

  /** Commands in alphabetical order, and a command's words in the order that it gives them. */
  List<String> complete(String text) {
    String name = firstWord(text);
    Stream<String> words =
        name.equals(text)
            ? all.stream()
                .flatMap(command -> command.names().stream())
                .filter(word -> CommandWord.continues(text, word))
                .sorted()
            : Command.named(all, name).stream()
                .flatMap(
                    command ->
                        command.words(text.substring(name.length()).stripLeading()).stream());
    return words.distinct().toList();
  }

  private static String firstWord(String text) {
    return text.split("[\\s(\"]", 2)[0];
  }
}
