package picaterm.workstation.command.changing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.catalog.Batches;
import picaterm.catalog.Conflict;
import picaterm.catalog.Right;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.command.CommandChain;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.HelpPlace;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.view.Page;

/** {@code ers [sN] FIELD "old" "new"}: changes a whole set after a preview; {@code ers zurueck}. */
public record ReplaceCommand(
    CatalogAccess access,
    ResultSets sets,
    Replies replies,
    BackStack backStack,
    Selection selection,
    Cancellation cancellation)
    implements Command {
  private static final Pattern SET = Pattern.compile("(?i)s(?:et)?\\d+ +");

  @Override
  public List<String> names() {
    return CommandChain.REPLACE;
  }

  @Override
  public void run(Arguments arguments) {
    access.require(Right.BATCH);
    if (!arguments.text().contains("\"") && arguments.takeBack()) {
      arguments.end();
      undo();
      return;
    }
    Matcher named = SET.matcher(arguments.text());
    boolean hasSet = named.lookingAt();
    RecordSet set =
        (hasSet ? arguments.takeSet(sets) : Optional.<RecordSet>empty())
            .orElseGet(() -> selection.cursorInSet().set());
    preview(set, FieldReplacement.parse(arguments.text().substring(hasSet ? named.end() : 0)));
  }

  private void preview(RecordSet set, FieldReplacement replacement) {
    ReplacementPreview preview = new ReplacementPreview(access, replacement, replies.language());
    preview.tryOn(set, cancellation.progress());
    int count = preview.plan().size();
    if (count == 0) {
      preview.damage().forEach(replies::error);
      replies.inform(Message.of("workstation.replace.nothing", set.number()));
      preview.unstored().forEach(replies::warn);
      return;
    }
    List<Line> shown = preview.page();
    HelpPlace.show(
        backStack,
        () ->
            new Page(
                Page.Kind.TEXT,
                replies.say("workstation.replace.preview", count, set.size(), set.number()),
                shown));
    if (preview.faulty() > 0) {
      throw new Refusal("workstation.replace.faulty", preview.faulty());
    }
    replies.confirm(
        Message.of("workstation.replace.question", count),
        () -> {
          try {
            apply(preview);
          } catch (Conflict conflict) {
            throw new Refusal(
                Message.of("workstation.replace.conflict", conflict.reason()), conflict);
          }
          preview.damage().forEach(replies::error);
        });
  }

  private void apply(ReplacementPreview preview) {
    Batches batches = access.catalog().batches();
    replies.confirmed(batches.apply(preview.plan(), preview::newText, cancellation.progress()));
    replies.inform(Message.of("workstation.replace.done", preview.plan().size()));
    backStack.back();
  }

  private void undo() {
    Batches.Undone undone = access.catalog().batches().undo(access.user(), cancellation.progress());
    replies.confirmed(undone.remark());
    replies.inform(Message.of("workstation.replace.undone", undone.restored()));
    if (!undone.skipped().isEmpty()) {
      replies.warn(Message.of("workstation.replace.skipped", String.join(", ", undone.skipped())));
    }
    backStack.refresh();
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("zurueck"));
  }
}
