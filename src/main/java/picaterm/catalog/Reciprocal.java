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
import picaterm.record.internal.TitleFields;
import picaterm.store.Change;
import picaterm.store.Transaction;
import picaterm.text.Refusal;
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
        .map(field -> new Reciprocal(Links.target(field).orElseThrow(), opposite(field, idn)))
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

  private static Field opposite(Field field, String idn) {
    String tag = TitleFields.reciprocalTag(field).orElse("");
    Optional<String> direction =
        field.value('b').filter(code -> field.is(TitleFields.TITLE_CHANGE)).map(DIRECTION::get);
    return direction
        .map(code -> Field.of(tag, 'b', code).and('9', idn))
        .orElse(Field.of(tag, '9', idn));
  }
}
