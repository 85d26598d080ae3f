package picaterm.cli.subcommand;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import picaterm.catalog.Catalog;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.call.WrongCall;
import picaterm.relay.RelayServer;
import picaterm.ssh.Limits;
import picaterm.ssh.Server;
import picaterm.ssh.ServerFolder;
import picaterm.ssh.quota.Quotas;
import picaterm.text.Message;
import picaterm.text.internal.CrashLog;
import picaterm.training.Classroom;
import picaterm.workstation.server.SessionList;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code picaterm serve}: the workstation over SSH, until the process is told to end. */
@CommandLine.Command(name = "serve")
final class ServeCommand implements Subcommand {
  private static final int LAST_PORT = 65_535;

  @Option(names = "--bind", paramLabel = "ADDR", descriptionKey = "option.bind")
  String bind = "127.0.0.1";

  @Option(names = "--port", paramLabel = "N", descriptionKey = "option.port")
  String port = "2222";

  @Option(names = "--max-connections", paramLabel = "N", descriptionKey = "option.max-connections")
  String connections = "500";

  @Option(names = "--idle", paramLabel = "MINUTES", descriptionKey = "option.idle")
  String idle = "240";

  @Option(names = "--quota", paramLabel = "MB", descriptionKey = "option.quota")
  String quota = Integer.toString(Quotas.USUAL_MEGABYTES);

  @Override
  public boolean run(Call call) {
    InetSocketAddress address =
        InetSocketAddress.createUnresolved(bind, number("--port", port, 0, LAST_PORT));
    Limits limits =
        new Limits(
            number("--max-connections", connections, 1, 10_000),
            Duration.ofMinutes(number("--idle", idle, 1, 100_000)));
    int megabytes = number("--quota", quota, 0, 100_000_000);
    SessionList sessions = new SessionList(call.environment().clock());
    Console console = call.console();
    ServerFolder folder = new ServerFolder(call.folder());
    Classroom classroom = new Classroom(call.environment().clock());
    Semaphore stop = new Semaphore(0);
    Semaphore stopped = new Semaphore(0);
    try (Catalog catalog = call.openCatalog(Call.IfMissing.MAKE_SAMPLE);
        Server server =
            new Server(
                catalog,
                folder,
                address,
                limits,
                new SshSessions(call, catalog, classroom, sessions),
                console::warn,
                sessions,
                megabytes)) {
      Thread.setDefaultUncaughtExceptionHandler(
          CrashLog.shared(folder.log(), catalog.clock(), console::warn));
      RelayServer relay =
          new RelayServer(
              folder.socket(),
              new RelayedCalls(call, catalog, classroom, sessions)::run,
              console.say(Message.of("ssh.stopping")));
      try (relay) {
        Runtime.getRuntime()
            .addShutdownHook(
                new Thread(
                    () -> {
                      stop.release();
                      stopped.acquireUninterruptibly();
                    },
                    "stop server"));
        boolean noAccounts = catalog.accounts().all(console::warn).isEmpty();
        console.tell(
            Message.of("cli.serving", catalog.name(), bind, server.port(), server.fingerprint()));
        if (noAccounts) {
          console.warn(Message.of("cli.no-accounts"));
        }
        stop.acquireUninterruptibly();
      }
    } finally {
      stopped.release();
    }
    return true;
  }

  private static int number(String option, String value, int least, int most) {
    if (!value.matches("\\d{1,9}")
        || Integer.parseInt(value) < least
        || Integer.parseInt(value) > most) {
      throw new WrongCall(Message.of("cli.bad-value", option, value, least + "-" + most));
    }
    return Integer.parseInt(value);
  }
}
