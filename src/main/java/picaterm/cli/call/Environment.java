package picaterm.cli.call;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import picaterm.relay.Caller;
import picaterm.terminal.LocalTerminal;
import picaterm.terminal.OpenTerminal;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * All that the program gets from the process around it.
 *
 * @param terminals the numbers of the standard streams that are terminals, such as "02"
 * @param installation the folder of the launcher
 */
public record Environment(
    InputStream in,
    OutputStream out,
    OutputStream err,
    String terminals,
    Map<String, String> variables,
    String userName,
    Optional<Path> installation,
    Clock clock,
    Optional<ServedCall> served) {

  /** For a call in a process of its own. */
  public Environment(
      InputStream in,
      OutputStream out,
      OutputStream err,
      String terminals,
      Map<String, String> variables,
      String userName,
      Optional<Path> installation,
      Clock clock) {
    this(in, out, err, terminals, variables, userName, installation, clock, Optional.empty());
  }

  /** A file that the caller has named. The server cannot reach another process's descriptors. */
  public Path path(String name) {
    if (served.isPresent() && name.matches("/dev/(fd/.*|std.*|tty)|/proc/self/.*")) {
      throw new Refusal("cli.not-relayed", name);
    }
    try {
      return served.map(each -> each.directory().resolve(name)).orElseGet(() -> Path.of(name));
    } catch (InvalidPathException e) {
      throw new Refusal(Message.of("text.file-fault", name, Message.of("cli.no-file-name")), e);
    }
  }

  public OpenTerminal openTerminal() {
    return served.flatMap(ServedCall::caller).map(Caller::terminal).orElseGet(LocalTerminal::open);
  }

  public static Environment ofProcess() {
    return new Environment(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Optional.ofNullable(System.getProperty("picaterm.terminals"))
            .orElseGet(Environment::terminalsWithoutLauncher),
        System.getenv(),
        System.getProperty("user.name"),
        Optional.ofNullable(System.getProperty("picaterm.home")).map(Path::of),
        Clock.system(ZoneId.systemDefault()));
  }

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
  private static String terminalsWithoutLauncher() {
    return System.console() == null ? "" : "01";
  }

  public boolean isInteractive() {
    return terminals.contains("0") && outIsTerminal();
  }

  public boolean outIsTerminal() {
    return terminals.contains("1");
  }

  boolean errIsTerminal() {
    return terminals.contains("2");
  }

  public Path configFolder() {
    return folder("XDG_CONFIG_HOME", ".config");
  }

  Path defaultCatalog() {
    return folder("XDG_DATA_HOME", ".local/share").resolve("catalog");
  }

  public Path historyFile() {
    return folder("XDG_STATE_HOME", ".local/state").resolve("history");
  }

  public Path crashFile() {
    return historyFile().resolveSibling("crash.log");
  }

  public Path home() {
    return absolute("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
  }

  private Path folder(String variable, String underHome) {
    return absolute(variable).orElseGet(() -> home().resolve(underHome)).resolve("picaterm");
  }

  /** The XDG rules have empty and relative values ignored. */
  private Optional<Path> absolute(String variable) {
    return Optional.ofNullable(variables.get(variable)).map(Path::of).filter(Path::isAbsolute);
  }
}
