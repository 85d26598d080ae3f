package picaterm.workstation.command.exchange;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picaterm.catalog.Draft;
import picaterm.catalog.Right;
import picaterm.pica3.Notation;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.SystemFields;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.draft.DraftStack;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.RecordPlace;
import picaterm.workstation.place.RemotePlace;
import picaterm.workstation.remote.Gnd;
import picaterm.workstation.remote.GndNumbers;
import picaterm.workstation.remote.RemoteLinks;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;

/**
 * {@code hol [n] [mit|ohne]}: opens a remote title as a draft, with or without the authority
 * records that it links to, or takes an authority record over under its IDN.
 */
public record FetchCommand(
    CatalogAccess access, Replies replies, BackStack backStack, DraftStack drafts, Gnd gnd)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("hol", "hole", "fetch");
  }

  @Override
  public void run(Arguments arguments) {
    Optional<Integer> nr = arguments.takeNumber();
    boolean with = arguments.takeWord("mit", "with");
    boolean without = !with && arguments.takeWord("ohne", "without");
    arguments.end();
    access.require(Right.EDIT);
    RemotePlace shown = RemotePlace.latest(backStack);
    RemotePlace remote = nr.map(shown::at).orElse(shown);
    PicaRecord hit = remote.hit();
    if (!remote.notCarried().isEmpty()) {
      replies.warn(
          Message.of("workstation.remote.not-carried", String.join(", ", remote.notCarried())));
    }
    RemoteLinks links =
        new RemoteLinks(access, remote.search().provider(), new PicaRecord(hit.titleFields()));
    if (hit.isAuthority()) {
      fetchAuthority(resolved(links));
      return;
    }
    List<String> missing = without ? List.of() : links.missingAuthorities();
    if (missing.isEmpty() || !(with || gnd.isSetUp())) {
      openDraft(resolved(links));
    } else if (with) {
      bringAlong(missing);
      openDraft(resolved(links));
    } else {
      replies.offer(
          Message.of("workstation.gnd.bring-along", missing.size()),
          yes -> {
            if (yes) {
              bringAlong(missing);
            }
            openDraft(resolved(links));
          });
    }
  }

  private PicaRecord resolved(RemoteLinks links) {
    Set<String> dropped = new LinkedHashSet<>();
    PicaRecord record = links.resolved(dropped::add);
    if (!dropped.isEmpty()) {
      replies.warn(Message.of("workstation.remote.dropped", String.join(", ", dropped)));
    }
    return record;
  }

  private void openDraft(PicaRecord record) {
    PicaRecord model =
        new PicaRecord(
            record.fields().stream()
                .filter(field -> !SystemFields.STAMPS_AND_NUMBERS.contains(field))
                .toList());
    drafts.open(Draft.after(model), access.text(model, Notation.PICA3));
  }

  /** Whatever goes wrong is only a warning, because the title can be saved without them. */
  private void bringAlong(List<String> numbers) {
    List<PicaRecord> found;
    try {
      found = gnd.numbered(numbers);
    } catch (Refusal failed) {
      replies.warn(Message.of("workstation.gnd.none-brought", failed.reason()));
      return;
    }
    int brought = 0;
    for (String number : numbers) {
      try {
        gnd.takeOver(
            found.stream()
                .filter(record -> Gnd.answersTo(record, number))
                .findFirst()
                .orElseThrow(() -> new Refusal("workstation.gnd.no-such-number", number)),
            replies::warn);
        brought++;
      } catch (Refusal failed) {
        replies.warn(failed.reason());
      }
    }
    replies.inform(Message.of("workstation.gnd.brought", brought));
  }

  /** One that has no IDN that is free for it opens as a draft, and gets one of ours. */
  private void fetchAuthority(PicaRecord authority) {
    Optional<String> number = AuthorityFields.gndNumber(authority);
    Optional<String> twin =
        number
            .flatMap(each -> GndNumbers.idnOf(access, each))
            .filter(idn -> !authority.idn().equals(Optional.of(idn)));
    if (twin.isPresent()) {
      replies.inform(Message.of("workstation.gnd.here-already", number.orElseThrow(), twin.get()));
      RecordPlace.follow(access, backStack, twin.get());
      return;
    }
    String idn = authority.idn().orElse("");
    if (idn.isEmpty()
        || number.filter(each -> GndNumbers.isTakenByAnother(access, idn, each)).isPresent()) {
      replies.inform(Message.of("workstation.remote.new-idn"));
      openDraft(authority);
      return;
    }
    Optional<PicaRecord> different =
        access
            .catalog()
            .get(idn)
            .map(StoredRecord::record)
            .filter(here -> here.isAuthority() && !here.titleFields().equals(authority.fields()));
    if (different.isEmpty()) {
      takeOver(idn, authority);
    } else {
      replies.confirm(
          Message.of(
              "workstation.remote.replace", idn, new ShortEntry(access, different.get()).name()),
          () -> takeOver(idn, authority));
    }
  }

  private void takeOver(String idn, PicaRecord authority) {
    replies.confirmed(access.catalog().takeOver(authority, access.user()));
    RecordPlace.follow(access, backStack, idn);
  }
}
