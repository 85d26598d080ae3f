package picaterm.workstation.command.changing;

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
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.display.HelpMarkup;
import picaterm.workstation.draft.DraftStack;
import picaterm.workstation.draft.OpenDraft;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.HelpPlace;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Page;

/** {@code entwurf [loe] [n]}: shows, reopens or drops the drafts that were left unsaved. */
public record DraftsCommand(
    CatalogAccess access, Replies replies, BackStack backStack, DraftStack drafts)
    implements Command, HelpPlace.Source {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("dd-MM-yy HH:mm", Locale.ROOT);

  @Override
  public List<String> names() {
    return List.of("entwurf", "entwuerfe", "entwürfe", "draft", "drafts");
  }

  /** At the start: shows what is waiting, and offers the newest. */
  public void offer() {
    List<Kept> waiting = access.catalog().drafts().waiting(access.user(), replies::warn);
    if (waiting.isEmpty()) {
      return;
    }
    HelpPlace.show(backStack, this);
    replies.ask(
        Message.of("workstation.draft.offer", TIME.format(waiting.get(0).time())),
        yes -> {
          backStack.back();
          if (yes) {
            drafts.resume(waiting.get(0));
          } else {
            replies.inform(Message.of("workstation.draft.still-kept"));
          }
        });
  }

  @Override
  public void run(Arguments arguments) {
    boolean drop = arguments.takeWord("loe", "lö", "delete");
    Optional<Integer> nr = arguments.takeNumber();
    arguments.end();
    if (nr.isEmpty() && !drop) {
      HelpPlace.show(backStack, this);
      return;
    }
    Kept kept =
        waiting().stream()
            .skip(Math.max(0, nr.orElse(1) - 1))
            .findFirst()
            .orElseThrow(() -> new Refusal("workstation.draft.none", nr.orElse(1)));
    if (!drop) {
      drafts.resume(kept);
      return;
    }
    replies.confirm(
        Message.of("workstation.draft.drop", TIME.format(kept.time())),
        () -> {
          access.catalog().drafts().drop(kept.key());
          replies.confirmed(Optional.empty());
          backStack.refresh();
        });
  }

  /** The list of the drafts that are waiting. */
  @Override
  public Page page() {
    List<Line> lines = new ArrayList<>();
    List<Kept> waiting =
        access
            .catalog()
            .drafts()
            .waiting(
                access.user(), damage -> lines.add(Line.plain(replies.language().say(damage))));
    for (int i = 0; i < waiting.size(); i++) {
      Kept kept = waiting.get(i);
      lines.add(
          Line.of(
              (i + 1)
                  + ". "
                  + replies.language().say(OpenDraft.caption(kept.draft(), kept.text()))
                  + ", "
                  + TIME.format(kept.time()),
              Style.HEADING));
      kept.text().lines().forEach(line -> lines.add(Line.plain(line)));
      lines.add(Line.EMPTY);
    }
    lines.addAll(HelpMarkup.lines(replies.say("workstation.command.entwurf.details")));
    return new Page(
        Page.Kind.TEXT, replies.say("workstation.draft.caption", waiting.size()), lines);
  }

  private List<Kept> waiting() {
    return access.catalog().drafts().waiting(access.user());
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("loe"));
  }
}
