package picaterm.workstation;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picaterm.catalog.KeptDrafts.Kept;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Style;
import picaterm.workstation.view.Page;

/** {@code entwurf [loe] [n]}: shows, reopens or drops the drafts that were left unsaved. */
final class DraftsCommand implements Command {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("dd-MM-yy HH:mm", Locale.ROOT);

  @Override
  public List<String> names() {
    return List.of("entwurf", "entwuerfe", "entwürfe", "draft", "drafts");
  }

  /** At the start: shows what is waiting, and offers the newest. */
  static void offer(Session session) {
    List<Kept> waiting =
        session.catalog().drafts().waiting(session.user(), session.replies()::warn);
    if (waiting.isEmpty()) {
      return;
    }
    HelpPlace.show(session, DraftsCommand::list);
    session
        .replies()
        .ask(
            Message.of("workstation.draft.offer", TIME.format(waiting.get(0).time())),
            yes -> {
              session.trail().back();
              if (yes) {
                OpenDraft.resume(session, waiting.get(0));
              } else {
                session.replies().inform(Message.of("workstation.draft.still-kept"));
              }
            });
  }

  @Override
  public void run(Session session, Arguments arguments) {
    boolean drop = arguments.takeWord("loe", "lö", "delete");
    Optional<Integer> nr = arguments.takeNumber();
    arguments.end();
    if (nr.isEmpty() && !drop) {
      HelpPlace.show(session, DraftsCommand::list);
      return;
    }
    Kept kept =
        waiting(session).stream()
            .skip(Math.max(0, nr.orElse(1) - 1))
            .findFirst()
            .orElseThrow(() -> new Refusal("workstation.draft.none", nr.orElse(1)));
    if (!drop) {
      OpenDraft.resume(session, kept);
      return;
    }
    session
        .replies()
        .confirm(
            Message.of("workstation.draft.drop", TIME.format(kept.time())),
            () -> {
              session.catalog().drafts().drop(kept.key());
              session.replies().confirmed(Optional.empty());
              session.trail().redisplay();
            });
  }

  private static Page list(Session session) {
    List<Line> lines = new ArrayList<>();
    List<Kept> waiting =
        session
            .catalog()
            .drafts()
            .waiting(
                session.user(), damage -> lines.add(Line.plain(session.language().say(damage))));
    for (int i = 0; i < waiting.size(); i++) {
      Kept kept = waiting.get(i);
      lines.add(
          Line.of(
              (i + 1)
                  + ". "
                  + session.language().say(OpenDraft.caption(kept.draft(), kept.text()))
                  + ", "
                  + TIME.format(kept.time()),
              Style.HEADING));
      kept.text().lines().forEach(line -> lines.add(Line.plain(line)));
      lines.add(Line.EMPTY);
    }
    lines.addAll(HelpText.lines(session.say("workstation.command.entwurf.details")));
    return new Page(
        Page.Kind.TEXT, session.say("workstation.draft.caption", waiting.size()), lines);
  }

  private static List<Kept> waiting(Session session) {
    return session.catalog().drafts().waiting(session.user());
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Commands.continuing(arguments, List.of("loe"));
  }
}
