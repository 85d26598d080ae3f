package picaterm.catalog.redirect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.catalog.state.OpenCatalog;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.pica3.FieldOrder;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RedirectFields;
import picaterm.text.Unicode;

/** The winner's title level with what it gets from the loser. */
public record MergedTitleLevel(Directories directories, PicaRecord loser, PicaRecord winner) {
  /** What becomes of a field of the loser. */
  public enum Fate {
    /** The winner has it too. */
    SAME,
    /** The winner always gets it, as a variant name or a former number. */
    INHERITED,
    /** It can be kept beside the winner's fields. */
    OPTIONAL,
    /** It does not repeat, and can be kept in place of the winner's. */
    ALTERNATIVE,
    /** It makes no sense in the winner. */
    BARRED;

    public boolean canBeKept() {
      return this == OPTIONAL || this == ALTERNATIVE;
    }
  }

  public Fate fate(Field field) {
    if (winner.fields(field.tag().name()).stream().anyMatch(each -> isSame(each, field))) {
      return Fate.SAME;
    }
    if (RedirectFields.inherited(loser, field).isPresent()) {
      return Fate.INHERITED;
    }
    if (RedirectFields.staysBehind(loser, field)
        || LinkMove.leadsTo(field, OpenCatalog.idn(winner))
        || LinkMove.leadsTo(field, OpenCatalog.idn(loser))) {
      return Fate.BARRED;
    }
    return winner.fields().stream().anyMatch(each -> displaces(field, each))
        ? Fate.ALTERNATIVE
        : Fate.OPTIONAL;
  }

  /** Equal but for the normal form of the text, and for the expansion that a link brought. */
  public boolean isSame(Field one, Field other) {
    return one.tag().sameAs(other.tag()) && content(one).equals(content(other));
  }

  /** The winner's links to the loser. They would lead to the winner itself, and go. */
  List<Field> linksToLoser() {
    return winner.titleFields().stream()
        .filter(field -> LinkMove.leadsTo(field, OpenCatalog.idn(loser)))
        .toList();
  }

  PicaRecord keeping(List<Field> kept) {
    boolean marksLoser = RedirectFields.link(winner).filter(linksToLoser()::contains).isPresent();
    List<Field> fields =
        new ArrayList<>((marksLoser ? RedirectFields.unmarked(winner) : winner).titleFields());
    fields.removeAll(linksToLoser());
    fields.removeIf(old -> kept.stream().anyMatch(field -> displaces(field, old)));
    fields.addAll(kept);
    for (Field field : loser.titleFields()) {
      if (fate(field) == Fate.INHERITED) {
        inherit(RedirectFields.inherited(loser, field).orElseThrow(), fields);
      }
    }
    inherit(RedirectFields.formerIdn(loser, OpenCatalog.idn(loser)), fields);
    return new PicaRecord(FieldOrder.arrange(winner.titleFields(), fields));
  }

  private void inherit(Field field, List<Field> fields) {
    if (field.is(AuthorityFields.URI)) {
      Stream.concat(field.values('a').stream(), field.values('z').stream())
          .forEach(uri -> addFormerUri(uri, fields));
    } else if (fields.stream().noneMatch(each -> isSame(each, field) || isHeading(each, field))) {
      fields.add(field);
    }
  }

  private boolean isHeading(Field field, Field variant) {
    return winner.isAuthority()
        && AuthorityFields.HEADINGS.contains(field)
        && content(field).equals(content(variant));
  }

  private static void addFormerUri(String uri, List<Field> fields) {
    List<Field> known = new PicaRecord(fields).fields(AuthorityFields.URI);
    if (known.isEmpty()) {
      fields.add(Field.of(AuthorityFields.URI, 'z', uri));
    } else if (known.stream()
        .flatMap(field -> field.subfields().stream())
        .noneMatch(each -> each.value().equals(uri))) {
      fields.set(fields.indexOf(known.get(0)), known.get(0).and('z', uri));
    }
  }

  private boolean displaces(Field field, Field old) {
    return old.tag().sameAs(field.tag())
        && directory()
            .of(field)
            .filter(each -> !each.repeatable() && directory().of(old).equals(Optional.of(each)))
            .isPresent();
  }

  private String content(Field field) {
    return Unicode.nfc(new Links(directories).own(directory(), field).subfields().toString());
  }

  private Directory directory() {
    return directories.forType(winner.type());
  }
}
