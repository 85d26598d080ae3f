package picaterm.cli.line;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picaterm.cli.call.Console;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.internal.CrashLog;
import picaterm.workstation.Workstation;
import picaterm.workstation.view.Assignment;
import picaterm.workstation.view.Editing;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.Notice;
import picaterm.workstation.view.Output;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.Question;
import picaterm.workstation.view.Reply;

/**
 * The workstation as plain text: takes commands, texts and answers, and prints each reply whole.
 */
public final class LineMode {
  private final Workstation workstation;
  private final LineModeInput lineInput;
  private final Console console;
  private long textsToCome;
  private boolean inSeries;
  private boolean secretsToCome;
  private Optional<Editing> nextOfSeries = Optional.empty();

  public LineMode(Workstation workstation, LineModeInput lineInput, Console console) {
    this.workstation = workstation;
    this.lineInput = lineInput;
    this.console = console;
  }

  /** Whether nothing failed. */
  public boolean run() {
    workstation.onMessage(this::tellMessagesSoon);
    try {
      return runCommands();
    } finally {
      tellMessages();
      workstation.leave();
    }
  }

  /**
   * On a thread of its own, since this session may be waiting for input, and its client may be
   * slow.
   */
  private void tellMessagesSoon() {
    Thread teller = new Thread(this::tellMessages, "message");
    teller.setDaemon(true);
    teller.start();
  }

  private void tellMessages() {
    workstation.takeMessages().forEach(console::tell);
  }

  private boolean runCommands() {
    boolean fine = true;
    while (!workstation.ended()) {
      Optional<String> line = lineInput.command();
      if (line.isEmpty()) {
        break;
      }
      textsToCome = editorsIn(line.get());
      secretsToCome = lineInput.hasSecretsInline() && workstation.takesSecret(line.get());
      if (!follow(print(guarded(() -> workstation.execute(line.get()))))) {
        fine = false;
        if (!lineInput.goesOnAfterFailure()) {
          break;
        }
        if (secretsToCome) {
          console.tell(Message.of("cli.stopped-before-passwords"));
          break;
        }
      }
      for (; textsToCome > 0 && !workstation.ended(); textsToCome--) {
        lineInput.editorStayedShut();
      }
    }
    return fine;
  }

  /** A crash counts as a failed request, so that its text is given back like any refused one. */
  private Reply guarded(Supplier<Reply> request) {
    try {
      return request.get();
    } catch (RuntimeException | Error crash) {
      String text = workstation.language().say(Severity.ERROR.label(CrashLog.report(crash)));
      return new Reply(List.of(new Notice(Severity.ERROR, text)));
    }
  }

  private long editorsIn(String line) {
    return workstation.takesText(line)
        ? Math.max(1, Stream.of(line.split(";", -1)).filter(workstation::takesText).count())
        : 0;
  }

  /** Gives a printed reply the text or answer that it waits for, to the end of the chain. */
  private boolean follow(Reply reply) {
    for (Output output : reply.outputs()) {
      if (output instanceof Editing draft && inSeries) {
        nextOfSeries = Optional.of(draft);
        break;
      }
      if (output instanceof Editing draft) {
        textsToCome--;
        return (workstation.isInSeries() ? series(draft) : edit(draft)) && !reply.failed();
      }
      if (output instanceof Question question) {
        return (workstation.isAskingSecret() ? secret(question) : answer()) && !reply.failed();
      }
    }
    return !reply.failed();
  }

  private boolean answer() {
    Optional<Boolean> answer =
        workstation.isOffering() ? lineInput.answerToOffer() : lineInput.answer();
    return follow(print(guarded(() -> workstation.answer(answer.orElse(false)))))
        && answer.isPresent();
  }

  private boolean secret(Question question) {
    secretsToCome = false;
    Optional<String> secret = lineInput.secret(question.text());
    return follow(
            print(
                guarded(
                    () ->
                        secret
                            .map(workstation::answerSecret)
                            .orElseGet(() -> workstation.answer(false)))))
        && secret.isPresent();
  }

  /** A loop, since a series may have more records than the stack has room for. */
  private boolean series(Editing first) {
    inSeries = true;
    nextOfSeries = Optional.of(first);
    boolean fine = true;
    do {
      Editing draft = nextOfSeries.orElseThrow();
      nextOfSeries = Optional.empty();
      fine &= edit(draft) || (nextOfSeries.isEmpty() && lineInput.endsSeriesUnsaved());
    } while (nextOfSeries.isPresent() && lineInput.continuesSeries());
    if (nextOfSeries.isPresent()) {
      nextOfSeries = Optional.empty();
      workstation.cancel();
    }
    inSeries = false;
    return fine;
  }

  private boolean edit(Editing opened) {
    Editing draft = opened;
    for (Optional<String> text = lineInput.text(draft);
        text.isPresent();
        text = lineInput.text(draft)) {
      String typed = text.get();
      Reply reply = print(guarded(() -> workstation.save(typed)));
      if (!beginsWithError(reply)) {
        return follow(reply);
      }
      if (!lineInput.retries(typed)) {
        break;
      }
      draft = draft.withText(typed);
    }
    workstation.cancel();
    return false;
  }

  /** An error after the "OK" belongs to the next command of the chain, not to the save. */
  private static boolean beginsWithError(Reply reply) {
    for (Output output : reply.outputs()) {
      if (output instanceof Notice notice && notice.severity() != Severity.WARNING) {
        return notice.severity() == Severity.ERROR;
      }
    }
    return false;
  }

  private Reply print(Reply reply) {
    console.speak(workstation.language());
    reply.outputs().forEach(this::print);
    console.flush();
    return reply;
  }

  private void print(Output output) {
    if (output instanceof Notice notice && notice.severity() == Severity.INFO) {
      notice.text().lines().forEach(console::print);
    } else if (output instanceof Notice notice) {
      console.flush();
      notice.text().lines().forEach(console::tell);
    } else if (output instanceof Question question && !workstation.isAskingSecret()) {
      console.print(question.text());
    } else if (output instanceof Assignment assignment) {
      console.print(assignment.heading());
      assignment.lines().forEach(line -> console.print(line.text()));
      console.print();
    } else if (output instanceof Page page) {
      caption(page.caption());
      page.lines().forEach(line -> console.print(line.text()));
      console.print();
    } else if (output instanceof Listing listing) {
      caption(listing.caption());
      for (int row = 0; row < listing.size(); row++) {
        Map<String, String> cells = listing.rows().apply(row);
        console.print(
            listing.columns().stream()
                .map(name -> cells.getOrDefault(name, ""))
                .toArray(String[]::new));
      }
      console.print();
    }
  }

  private void caption(String caption) {
    console.print(caption);
    console.print();
  }
}
