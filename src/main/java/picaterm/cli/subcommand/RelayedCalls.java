package picaterm.cli.subcommand;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import picaterm.catalog.Catalog;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.call.Environment;
import picaterm.cli.call.ServedCall;
import picaterm.relay.Caller;
import picaterm.relay.Request;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.training.Classroom;
import picaterm.workstation.server.ListedSession;
import picaterm.workstation.server.SessionList;

/**
 * Runs the subcommands of other processes in the server, each as a session that stops when its
 * caller goes.
 */
record RelayedCalls(Call call, Catalog catalog, Classroom classroom, SessionList sessions) {
  int run(Request request, Caller caller) {
    AtomicReference<Message> farewell = new AtomicReference<>();
    Message kind =
        Program.subcommandIn(request.arguments())
            .map(Message::verbatim)
            .orElseGet(() -> Message.of("workstation.who.screen"));
    int code;
    try (ListedSession session =
        sessions.open(
            request.userName(),
            "",
            kind,
            reason -> {
              farewell.set(reason);
              caller.dismiss();
            })) {
      Program program = new Program(environment(request, caller, session));
      program.alsoReportTo(
          (job, done, total) -> {
            if (caller.isDismissed()) {
              throw new Refusal("workstation.interrupted");
            }
            session.report(job, done, total);
          });
      code = program.run(request.arguments().toArray(String[]::new));
      if (code != Program.FINE && session.job().isPresent()) {
        finishIndexing();
      }
    }
    Message reason = farewell.get();
    if (reason == null) {
      return code;
    }
    Console console = new Console(caller.out(), caller.err(), false, catalog.clock());
    console.speak(call.settings().language());
    console.tell(reason);
    return Program.FAILED;
  }

  /**
   * A job may have been stopped while it was indexing, and the others must find all that is stored.
   */
  private void finishIndexing() {
    try {
      catalog.updateIndex(Progress.NONE);
    } catch (Refusal failed) {
      call.console().warn(failed.reason());
    }
  }

  private Environment environment(Request request, Caller caller, ListedSession session) {
    return new Environment(
        caller.in(),
        caller.out(),
        caller.err(),
        request.terminals(),
        request.variables(),
        request.userName(),
        call.environment().installation(),
        call.environment().clock(),
        Optional.of(
            new ServedCall(
                catalog,
                classroom,
                request.directory(),
                Optional.of(caller),
                Optional.empty(),
                sessions,
                session)));
  }
}
