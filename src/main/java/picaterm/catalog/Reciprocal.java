package picaterm.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.catalog.saving.LinkRules;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.Stamps;
import picaterm.pica3.FieldOrder;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;
import picaterm.store.Change;
import picaterm.store.Transaction;
import picaterm.text.Refusal;
import picaterm.text.Unicode;
import picaterm.text.internal.Internal;

/**
 * The link back that a new link in 4241 to 4244 calls for.
 *
 * @param target the IDN of the record that lacks it
 * @param field the field to add there
 */
public record Reciprocal(String target, Field field) {

  /** 4244 codes the direction of a title change: f the earlier title, s the later one. */
  private static final Map<String, String> DIRECTION = Map.of("f", "s", "s", "f", "z", "z");

  /** Wordings that answer each other. */
  private static final List<List<String>> WORDINGS =
      List.of(
          List.of("Beilage zu", "Beilage"),
          List.of("Supplement zu", "Supplement"),
          List.of("Enthalten in", "Enthält"),
          List.of("Fortsetzung von", "Fortgesetzt durch"),
          List.of("Vorangegangen ist", "Gefolgt von"),
          List.of("Vorg.", "Forts."),
          List.of("Druckausg.", "Online-Ausg."),
          List.of("Erscheint auch als", "Erscheint auch als"),
          List.of("Äquivalent", "Äquivalent"));

  /** What 4243 $n calls an edition, by position 1 of its 0500. */
  private static final Map<Character, String> EDITIONS =
      Map.of('A', "Druck-Ausgabe", 'O', "Online-Ausgabe", 'E', "Mikroform-Ausgabe");

  @Internal
  public static boolean applies(Field field) {
    return TitleFields.reciprocalTag(field).isPresent();
  }

  @Internal
  public static List<Reciprocal> calledFor(
      PicaRecord before, PicaRecord after, LinkTargets targets) {
    if (after.isAuthority()) {
      return List.of();
    }
    String idn = Idn.canonical(after.idn().orElseThrow());
    return after.fields().stream()
        .filter(field -> applies(field) && LinkRules.isNew(field, before))
        .map(
            field -> new Reciprocal(Links.target(field).orElseThrow(), opposite(field, after, idn)))
        .filter(
            back ->
                targets
                    .find(back.target)
                    .filter(target -> LinkRules.isNew(back.field, target))
                    .isPresent())
        .distinct()
        .toList();
  }

  /** Adds the field to its target, unless someone has done so since it was offered. */
  void add(OpenCatalog openCatalog, User user, Transaction transaction) {
    PicaRecord before =
        openCatalog
            .store()
            .get(target)
            .orElseThrow(() -> new Refusal("catalog.deleted-meanwhile", target))
            .record();
    if (LinkRules.isNew(field, before)) {
      List<Field> title = new ArrayList<>(before.titleFields());
      title.add(field);
      Stamps stamps = openCatalog.stamps(user);
      PicaRecord after =
          PicaRecord.of(FieldOrder.arrange(before.titleFields(), title), before.holdings());
      transaction.put(
          target, stamps.corrected(before, after), stamps.change(Change.Kind.CORRECTED));
    }
  }

  private static Field opposite(Field field, PicaRecord source, String idn) {
    List<Subfield> back = new ArrayList<>();
    field
        .value('b')
        .filter(code -> field.is(TitleFields.TITLE_CHANGE))
        .map(DIRECTION::get)
        .ifPresent(code -> back.add(new Subfield('b', code)));
    char worded = TitleFields.wordingCode(field);
    Optional<String> wording = field.value(worded).flatMap(Reciprocal::answer);
    boolean parallel = field.is(TitleFields.PARALLEL_EDITION);
    // Whatever the other edition was called, this one can be named by its form.
    boolean byForm =
        parallel
            && (field.value('n').isPresent()
                || (wording.isEmpty() && field.value(worded).isPresent()));
    wording
        .or(() -> Optional.of("Erscheint auch als").filter(usual -> byForm))
        .ifPresent(text -> back.add(new Subfield(worded, Unicode.nfd(text))));
    Optional.ofNullable(EDITIONS.get(RecordType.of(source).position(1)))
        .filter(edition -> byForm && !field.values('n').contains(edition))
        .ifPresent(edition -> back.add(new Subfield('n', edition)));
    back.add(new Subfield('9', idn));
    return new Field(Tag.of(TitleFields.reciprocalTag(field).orElseThrow()), back);
  }

  private static Optional<String> answer(String wording) {
    String typed = Unicode.nfc(wording).strip();
    return WORDINGS.stream()
        .filter(pair -> pair.contains(typed))
        .map(pair -> pair.get(1 - pair.indexOf(typed)))
        .findFirst();
  }
}
