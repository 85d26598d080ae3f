package picaterm.workstation.command.exchange;

import java.util.List;
import java.util.Optional;
import picaterm.catalog.Draft;
import picaterm.pica3.Notation;
import picaterm.record.PicaRecord;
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
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;

/**
 * {@code hol [n]}: opens a remote title as a draft, or takes an authority record over under its
 * IDN.
 */
public record FetchCommand(
    CatalogAccess access, Replies replies, BackStack backStack, DraftStack drafts)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("hol", "hole", "fetch");
  }

  @Override
  public void run(Arguments arguments) {
    Optional<Integer> nr = arguments.takeNumber();
    arguments.end();
    RemotePlace remote = RemotePlace.latest(backStack);
    PicaRecord hit = nr.map(each -> remote.at(each)).orElse(remote).hit();
    if (!hit.isAuthority()) {
      PicaRecord model =
          new PicaRecord(
              hit.titleFields().stream()
                  .filter(field -> !SystemFields.STAMPS_AND_NUMBERS.contains(field))
                  .toList());
      drafts.open(Draft.after(model), access.text(model, Notation.PICA3));
      return;
    }
    String idn = hit.idn().orElseThrow(() -> new Refusal("workstation.remote.no-idn"));
    PicaRecord authority = new PicaRecord(hit.titleFields());
    Optional<StoredRecord> known = access.catalog().get(idn);

    if (known
        .map(StoredRecord::record)
        .filter(PicaRecord::isAuthority)
        .map(here -> here.titleFields().equals(authority.fields()))
        .orElse(true)) {
      takeOver(idn, authority);
    } else {
      replies.confirm(
          Message.of(
              "workstation.remote.replace",
              idn,
              new ShortEntry(access, known.get().record()).name()),
          () -> takeOver(idn, authority));
    }
  }

  private void takeOver(String idn, PicaRecord authority) {
    replies.confirmed(access.catalog().takeOver(authority, access.user()));
    RecordPlace.follow(access, backStack, idn);
  }
}
