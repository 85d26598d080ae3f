package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import picaterm.catalog.Draft;
import picaterm.pica3.Notation;
import picaterm.record.PicaRecord;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * {@code hol [n]}: opens a remote title as a draft, or takes an authority record over under its
 * IDN.
 */
final class FetchCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("hol", "hole", "fetch");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    Optional<Integer> nr = arguments.takeNumber();
    arguments.end();
    RemotePlace remote = session.trail().remote();
    PicaRecord hit = nr.map(each -> remote.at(session, each)).orElse(remote).hit();
    if (!hit.isAuthority()) {
      PicaRecord model =
          new PicaRecord(
              hit.titleFields().stream()
                  .filter(field -> !field.tag().name().matches("001.|003@"))
                  .toList());
      OpenDraft.open(session, Draft.after(model), session.text(model, Notation.PICA3));
      return;
    }
    String idn = hit.idn().orElseThrow(() -> new Refusal("workstation.remote.no-idn"));
    PicaRecord authority = new PicaRecord(hit.titleFields());
    Optional<StoredRecord> known = session.catalog().get(idn);

    if (known
        .map(StoredRecord::record)
        .filter(PicaRecord::isAuthority)
        .map(here -> here.titleFields().equals(authority.fields()))
        .orElse(true)) {
      takeOver(session, idn, authority);
    } else {
      session
          .replies()
          .confirm(
              Message.of(
                  "workstation.remote.replace",
                  idn,
                  new ShortEntry(session, known.get().record()).name()),
              () -> takeOver(session, idn, authority));
    }
  }

  private static void takeOver(Session session, String idn, PicaRecord authority) {
    session.replies().confirmed(session.catalog().takeOver(authority, session.user()));
    RecordPlace.follow(session, idn);
  }
}
