package picaterm.cli.subcommand;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picaterm.cli.call.Call;
import picaterm.cli.call.ClosedPipe;
import picaterm.cli.call.Console;
import picaterm.cli.call.Environment;
import picaterm.cli.call.Settings;
import picaterm.cli.call.WrongCall;
import picaterm.relay.RelayClient;
import picaterm.relay.Request;
import picaterm.sru.provider.ProxyVariables;
import picaterm.ssh.ServerFolder;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.internal.CrashLog;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one call, and is the one place where its outcome becomes an exit code. */
public final class Program {
  public static final int FINE = 0;
  public static final int FAILED = 1;
  static final int WRONG_CALL = 2;

  /** The words that may stand first instead of {@code --help}. */
  static final String HELP = "help|hilfe";

  private static final List<Class<? extends Subcommand>> SUBCOMMANDS =
      List.of(
          RunCommand.class,
          InitCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          ConvertCommand.class,
          ValidateCommand.class,
          ServeCommand.class,
          UserCommand.class,
          BackupCommand.class,
          RestoreCommand.class,
          CheckCommand.class,
          RepairCommand.class,
          CompactCommand.class,
          TrainingCommand.class);

  private final Environment environment;
  private final Console console;
  private final CrashLog crashes;

  /** Told when the call ends, because until then it could write over the screen. */
  private final Set<Message> backgroundCrashes = new CopyOnWriteArraySet<>();

  public Program(Environment environment) {
    this.environment = environment;
    this.console = new Console(environment);
    crashes = CrashLog.own(environment::crashFile, environment.clock(), backgroundCrashes::add);
  }

  /** Lets the server list and stop the job that this call reports. */
  void alsoReportTo(Progress listing) {
    console.alsoReportTo(listing);
  }

  /** The log in the user's state folder, which a process installs for all its threads. */
  public CrashLog crashes() {
    return crashes;
  }

  public int run(String... arguments) {
    boolean help = arguments.length > 0 && arguments[0].matches(HELP);
    String[] words =
        help
            ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help"))
                .toArray(String[]::new)
            : arguments;
    int code = exitCode(console, () -> perform(words));
    backgroundCrashes.forEach(console::warn);
    return code;
  }

  /** Tells whatever goes wrong in the work. */
  static int exitCode(Console console, IntSupplier work) {
    try {
      int code = work.getAsInt();
      console.flush();
      return code;
    } catch (ClosedPipe e) {
      return FINE;
    } catch (WrongCall e) {
      console.error(e.reason());
      console.tell(Message.of("cli.see-help"));
      return WRONG_CALL;
    } catch (Refusal e) {
      console.error(e.reason());
    } catch (RuntimeException | Error e) {
      console.error(CrashLog.report(e));
    }
    return FAILED;
  }

  /** A parser that knows the subcommands whose names pass. */
  public static CommandLine parser(ScreenCommand root, Predicate<String> wanted) {
    CommandLine parser = new CommandLine(root);
    for (Class<? extends Subcommand> subcommand : SUBCOMMANDS) {
      if (wanted.test(name(subcommand))) {
        parser.addSubcommand(subcommand);
      }
    }
    return parser;
  }

  /** The first subcommand that these arguments name; none for the full screen. */
  static Optional<String> subcommandIn(List<String> arguments) {
    List<String> names = SUBCOMMANDS.stream().map(Program::name).toList();
    return arguments.stream().filter(names::contains).findFirst();
  }

  /** Whether these arguments, unless they are wrong, ask for the full screen. */
  public static boolean namesNoCall(String[] arguments) {
    for (Class<? extends Subcommand> subcommand : SUBCOMMANDS) {
      if (List.of(arguments).contains(name(subcommand))) {
        return false;
      }
    }
    return true;
  }

  private static String name(Class<? extends Subcommand> subcommand) {
    return subcommand.getAnnotation(CommandLine.Command.class).name();
  }

  private int perform(String[] arguments) {
    ScreenCommand root = new ScreenCommand();
    List<String> words = List.of(arguments);
    // Reading the options of all subcommands would delay every start, and only the help lists them.
    boolean all =
        words.stream().anyMatch(word -> word.startsWith("-h") || word.startsWith("--help"));
    CommandLine parser =
        parser(root, name -> all || words.contains(name))
            .setExpandAtFiles(false)
            .setAllowSubcommandsAsOptionParameters(true)
            .setOverwrittenOptionsAllowed(true);
    // Parsing goes on after a fault, so that a later --lang still decides how it is told.
    parser.getCommandSpec().parser().collectErrors(true);
    parser
        .getSubcommands()
        .values()
        .forEach(each -> each.getCommandSpec().parser().collectErrors(true));
    ParseResult top = parser.parseArgs(arguments);
    ParseResult last = top.hasSubcommand() ? top.subcommand() : top;
    Settings settings = Settings.read(environment, root.options.given(), console);
    CommandLine command = last.commandSpec().commandLine();
    if (top.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      parser.setResourceBundle(
          ResourceBundle.getBundle(
              "picaterm.cli.messages", Locale.forLanguageTag(settings.language().code())));
      command.getUsageMessage(CommandLine.Help.Ansi.OFF).lines().forEach(console::print);
      return FINE;
    }
    if (top.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      String version = Program.class.getPackage().getImplementationVersion();
      console.print("picaterm " + Objects.requireNonNullElse(version, "(unpackaged)"));
      return FINE;
    }
    List<Exception> faults = top.errors().isEmpty() ? last.errors() : top.errors();
    if (!faults.isEmpty()) {
      throw wrongCall(faults.get(0));
    }
    Call call = new Call(environment, settings, console);
    Subcommand chosen = command.getCommand();
    if (chosen instanceof MaintenanceSubcommand
        && RelayClient.isListening(new ServerFolder(call.folder()).socket())) {
      throw new Refusal("cli.held-by-server", call.folder(), command.getCommandName());
    }
    Optional<RelayClient> server =
        chosen instanceof CatalogSubcommand && environment.served().isEmpty()
            ? RelayClient.connect(new ServerFolder(call.folder()).socket())
            : Optional.empty();
    if (server.isPresent()) {
      return relay(server.get(), arguments);
    }
    return chosen.run(call) ? FINE : FAILED;
  }

  private int relay(RelayClient server, String[] arguments) {
    Map<String, String> variables = new HashMap<>(environment.variables());
    variables.keySet().removeIf(name -> !name.matches("XDG_.*|NO_COLOR|" + ProxyVariables.NAMES));
    variables.put("HOME", environment.home().toString());
    Request request =
        new Request(
            List.of(arguments),
            variables,
            Path.of("").toAbsolutePath(),
            environment.userName(),
            environment.terminals());
    try {
      return server.run(request, environment.in(), environment.out(), environment.err());
    } catch (IOException e) {
      throw ClosedPipe.orRefusal(Console.STDOUT, e);
    }
  }

  static WrongCall wrongCall(Exception fault) {
    if (fault instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      return new WrongCall(
          unmatched.isUnknownOption()
              ? Message.of("cli.unknown-option", word)
              : Message.of("cli.unknown-word", word));
    }
    if (fault instanceof MissingParameterException missing && !missing.getMissing().isEmpty()) {
      ArgSpec what = missing.getMissing().get(0);
      String name = what instanceof OptionSpec option ? option.longestName() + " " : "";
      return new WrongCall(Message.of("cli.missing", name + what.paramLabel()));
    }
    return new WrongCall(Message.verbatim(String.valueOf(fault.getMessage())));
  }
}
