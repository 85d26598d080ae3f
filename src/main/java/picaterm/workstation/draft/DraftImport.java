package picaterm.workstation.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.Notation;
import picaterm.record.PicaRecord;
import picaterm.record.internal.SystemFields;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.place.Place;
import picaterm.workstation.place.RemotePlace;
import picaterm.workstation.place.TermPlace;
import picaterm.workstation.remote.Gnd;
import picaterm.workstation.remote.RemoteLinks;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.PickList;

/** What the record that is shown can give to the open draft: its link, or some of its lines. */
public record DraftImport(
    CatalogAccess access, Replies replies, DraftStack drafts, Place place, Gnd gnd) {

  /**
   * The line with a link to the record, as the only entry, if its field takes that link. Otherwise
   * a new line for each field that does. A remote authority record is stored when it is chosen.
   */
  public PickList links(String line, String type, Consumer<Message> warnings) {
    PicaRecord target = record();
    boolean remote = place instanceof RemotePlace;
    if (remote && !target.isAuthority()) {
      throw new Refusal("workstation.look-up.remote-title");
    }
    Function<DraftLine, String> linked =
        each ->
            new LinkPicker(each, replies.language())
                .linkedTo(remote ? gnd.takeOver(target, warnings) : idn(target));
    String title =
        replies.say("workstation.look-up.which-field", new ShortEntry(access, target).name());
    DraftLine present = drafts.line(line, type);
    if (takes(present, target)) {
      return PickList.of(
          title, List.of(new PickList.Entry("", "", () -> linked.apply(present))), "");
    }
    List<PickList.Entry> entries = new ArrayList<>();
    for (FieldDefinition field : access.directory(type).fields()) {
      DraftLine empty = drafts.line(field.number() + " ", type);
      if (takes(empty, target)) {
        entries.add(
            new PickList.Entry(
                field.number(),
                field.label(replies.language()),
                () -> below(line, linked.apply(empty))));
      }
    }
    if (entries.isEmpty()) {
      throw new Refusal("workstation.look-up.no-field", target.type());
    }
    return PickList.of(title, entries, "");
  }

  /** The record's title level in PICA3, without its stamps and IDN. */
  public PickList lines() {
    PicaRecord record = record();
    List<PickList.Entry> entries =
        access
            .text(
                new PicaRecord(
                    record.titleFields().stream()
                        .filter(field -> !SystemFields.STAMPS_AND_NUMBERS.contains(field))
                        .toList()),
                Notation.PICA3)
            .lines()
            .map(
                line -> {
                  String number = line.split(" ", 2)[0];
                  return new PickList.Entry(
                      number, line.substring(number.length()).strip(), () -> line);
                })
            .toList();
    return PickList.of(replies.say("workstation.look-up.which-lines"), entries, "");
  }

  /** New lines go below a line, unless that is empty or holds only the number they begin with. */
  public static String below(String line, String added) {
    return line.isBlank() || (added.startsWith(line.strip() + " ") && !line.strip().contains(" "))
        ? added
        : line + "\n" + added;
  }

  private boolean takes(DraftLine line, PicaRecord target) {
    if (line.definition()
        .filter(field -> field.subfield('9').isPresent() && LinkPicker.isOffered(field))
        .isEmpty()) {
      return false;
    }
    List<String> types = new LinkPicker(line, replies.language()).types();
    return types.isEmpty()
        ? !target.isAuthority()
        : types.stream().anyMatch(target.type()::startsWith);
  }

  private String idn(PicaRecord target) {
    return place instanceof TermPlace term ? term.idn() : target.idn().orElseThrow();
  }

  private PicaRecord record() {
    if (place instanceof RemotePlace remote) {
      return new RemoteLinks(
              access, remote.search().provider(), new PicaRecord(remote.hit().titleFields()))
          .resolved(field -> {});
    }
    if (place instanceof TermPlace term) {
      return term.term();
    }
    return access
        .catalog()
        .get(place.record().orElseThrow(() -> new Refusal("workstation.no-record")))
        .orElseThrow(() -> new Refusal("workstation.record-is-deleted"))
        .record();
  }
}
