package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picaterm.catalog.Account;
import picaterm.catalog.Catalog;
import picaterm.catalog.User;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.call.Environment;
import picaterm.cli.call.ServedCall;
import picaterm.cli.call.WrongCall;
import picaterm.ssh.Credentials;
import picaterm.ssh.quota.FolderQuota;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.workstation.Workstation;
import picaterm.workstation.server.Hosting;
import picaterm.workstation.server.ListedSession;
import picaterm.workstation.server.SessionList;
import picocli.CommandLine;

/** Gives a workstation the other sessions, passwords and {@code picaterm import}. */
record ProgramHosting(
    Call call,
    Catalog catalog,
    SessionList sessions,
    ListedSession session,
    Optional<FolderQuota> quota)
    implements Hosting {
  /** For the catalogue's owner, who is the only session unless a server runs the call. */
  static void host(Workstation workstation, Call call, Catalog catalog, Message kind) {
    Optional<ServedCall> served = call.environment().served();
    SessionList sessions =
        served.map(ServedCall::sessions).orElseGet(() -> new SessionList(catalog.clock()));
    ListedSession session =
        served
            .map(ServedCall::session)
            .orElseGet(() -> sessions.open(call.user().name(), "", kind, reason -> {}));
    workstation.hostedBy(new ProgramHosting(call, catalog, sessions, session, Optional.empty()));
  }

  @Override
  public String hash(String password) {
    return Credentials.hash(password);
  }

  @Override
  public boolean hasPassword(Account account, String password) {
    return Credentials.hasPassword(Optional.of(account), password);
  }

  @Override
  public void requireRoom() {
    try {
      if (quota.isPresent()) {
        quota.get().require(0);
      }
    } catch (IOException full) {
      throw Refusal.ofFile("practice", full);
    }
  }

  @Override
  public boolean runImport(
      List<String> arguments,
      Path folder,
      User user,
      Language language,
      Progress progress,
      Consumer<String> report) {
    ImportCommand command = new ImportCommand();
    CommandLine.ParseResult parsed;
    try {
      parsed =
          new CommandLine(command)
              .setExpandAtFiles(false)
              .setOverwrittenOptionsAllowed(true)
              .parseArgs(arguments.toArray(String[]::new));
    } catch (CommandLine.ParameterException fault) {
      throw Program.wrongCall(fault);
    }
    // A rejects file would be written past the quota.
    if (parsed.hasMatchedOption("--rejects")) {
      throw new WrongCall(Message.of("cli.unknown-option", "--rejects"));
    }
    OutputStream lines = new Lines(report);
    Environment outer = call.environment();
    ServedCall served =
        new ServedCall(
            catalog,
            call.school().classroom(),
            folder,
            Optional.empty(),
            Optional.of(user),
            sessions,
            session);
    Console console = new Console(lines, lines, false, catalog.clock());
    console.speak(language);
    console.alsoReportTo(progress);
    Environment environment =
        new Environment(
            InputStream.nullInputStream(),
            lines,
            lines,
            "",
            outer.variables(),
            user.name(),
            outer.installation(),
            outer.clock(),
            Optional.of(served));
    try {
      return command.run(new Call(environment, call.settings(), console));
    } finally {
      console.flush();
      // An import that is stopped while it is indexing must still be found.
      catalog.updateIndex(Progress.NONE);
    }
  }

  /** Hands over what is written, line by line. */
  private static final class Lines extends OutputStream {
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final Consumer<String> receiver;

    Lines(Consumer<String> receiver) {
      this.receiver = receiver;
    }

    @Override
    public void write(int b) {
      if (b == '\n') {
        receiver.accept(line.toString(UTF_8));
        line.reset();
      } else {
        line.write(b);
      }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      for (int i = 0; i < length; i++) {
        write(bytes[offset + i]);
      }
    }
  }
}
