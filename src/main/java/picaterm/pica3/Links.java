package picaterm.pica3;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.Profile;
import picaterm.pica3.LinkedField.Form;
import picaterm.record.Field;
import picaterm.record.Filing;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Unicode;
import picaterm.text.internal.Internal;

/**
 * Links and what they stand for. An expansion looks at most one record beyond its target (a work's
 * creator, a volume's whole), so records that link in a circle do no harm.
 */
public final class Links {

  private static final Set<String> FIRST_CREATOR = Set.of("aut1", "kom1", "kue1");

  private final Directories directories;
  private final Headings headings;

  public Links(Directories directories) {
    this.directories = directories;
    headings = new Headings(directories);
  }

  /** The IDN that a field links to, in canonical form. */
  public static Optional<String> target(Field field) {
    return field.value('9').map(Links::idnIn).filter(idn -> !idn.isEmpty());
  }

  /** The IDNs of all its links, as a 4030 with two publishers has two. */
  @Internal
  public static List<String> targets(Field field) {
    List<String> links = field.values('9');
    if (links.size() < 2) {
      String idn = links.isEmpty() ? "" : idnIn(links.get(0));
      return idn.isEmpty() ? List.of() : List.of(idn);
    }
    return links.stream().map(Links::idnIn).filter(idn -> !idn.isEmpty()).toList();
  }

  /** The record's fields that have a $9. */
  @Internal
  public static List<Field> linkingFields(PicaRecord record) {
    List<Field> linking = new ArrayList<>();
    for (Field field : record.fields()) {
      if (field.value('9').isPresent()) {
        linking.add(field);
      }
    }
    return linking;
  }

  private static String idnIn(String link) {
    return Idn.canonical(LinkedField.numberIn(link));
  }

  /** Whether a work's relation is one that makes the name part of its heading. */
  public static boolean namesFirstCreator(Field relation) {
    return relation.values('4').stream().anyMatch(FIRST_CREATOR::contains);
  }

  /** What follows a link to this record: {@code Grimm, Jacob [Tp1]}, {@code --Qd--: Nachlass …}. */
  public String expansion(PicaRecord target, LinkTargets targets) {
    return Unicode.nfc(text(target, targets));
  }

  /** The expansion of the target as it is now, else the one that the field brought, else "". */
  public String expansion(Directory directory, Field field, LinkTargets targets) {
    Optional<String> idn = target(field);
    if (idn.isEmpty()) {
      return "";
    }
    return present(idn.get(), targets)
        .orElseGet(
            () -> {
              LinkedField linked = LinkedField.of(directory, field);
              return linked.link() < 0 ? Unicode.nfc(field.value('8').orElse("")) : linked.text();
            });
  }

  /** What an imported link tells of this target; none if the target itself is at hand. */
  @Internal
  public Optional<BroughtHeading> brought(String idn, LinkTargets targets) {
    if (targets.find(idn).isPresent()) {
      return Optional.empty();
    }
    String wanted = Idn.canonical(idn);
    return targets.bringing(wanted).stream()
        .flatMap(
            record ->
                record.fields().stream()
                    .filter(field -> target(field).filter(wanted::equals).isPresent())
                    .flatMap(
                        field -> broughtBy(directories.forType(record.type()), field).stream()))
        .reduce((first, next) -> first.hasSubfields() || !next.hasSubfields() ? first : next);
  }

  private Optional<BroughtHeading> broughtBy(Directory directory, Field field) {
    return BroughtHeading.in(
        directory, field, namesNoTypes(directory) && leadsToTitle(directory, field));
  }

  /** K10plus's expansions name no record type, so only the field tells what its target is. */
  private boolean namesNoTypes(Directory directory) {
    return directories.profile() == Profile.K10PLUS && directory != directories.authority();
  }

  private static boolean leadsToTitle(Directory directory, Field field) {
    return directory.of(field).filter(link -> link.linkTypes().isEmpty()).isPresent();
  }

  /** A bare link to a target that is known only from another link gets that link's expansion. */
  @Internal
  public Field withBrought(Directory directory, Field field, LinkTargets targets) {
    LinkedField linked = LinkedField.of(directory, field);
    return linked
        .target()
        .filter(idn -> linked.form() == Form.NONE)
        .flatMap(idn -> brought(idn, targets))
        .map(heading -> heading.addedTo(directory, linked))
        .orElse(field);
  }

  /**
   * What the field has in $8 beyond a present or former expansion of its target, such as {@code und
   * Otto Fink} in {@code !IDN!Amsel, Ida und Otto Fink}. It is "" if the target is not at hand.
   */
  @Internal
  public String otherText(Directory directory, Field field, LinkTargets targets) {
    LinkedField linked = LinkedField.of(directory, field);
    return linked.form() == Form.TEXT && linked.target().flatMap(targets::find).isPresent()
        ? Unicode.nfc(new KnownExpansions(directories, targets, PicaRecord.EMPTY).otherText(linked))
        : "";
  }

  /** The field without the expansion that it brought. */
  public Field own(Directory directory, Field field) {
    return LinkedField.of(directory, field).own();
  }

  /**
   * The field with the target's present expansion in place of the brought one, in the same form.
   */
  public Field refreshed(Directory directory, Field field, PicaRecord target, LinkTargets targets) {
    LinkedField linked = LinkedField.of(directory, field);
    if (linked.form() == Form.NONE) {
      return field;
    }
    String text = text(target, targets);
    List<Subfield> expansion =
        linked.form() == Form.SUBFIELDS
            ? new RenewedDump(headings).of(target, linked, targets)
            : List.of(new Subfield('8', text));
    return linked.withEither(directory, linked.form(), expansion, text);
  }

  /** A name or title as readable text, linked or not: {@code Goethe, Johann Wolfgang von}. */
  public String heading(Directory directory, Field field, LinkTargets targets) {
    Heading heading =
        target(field)
            .flatMap(targets::find)
            .map(target -> headings.of(target, targets))
            .orElseGet(() -> standing(directory, field));
    return Unicode.nfc(heading.readable());
  }

  /** The same for the record that a link leads to. */
  @Internal
  public String heading(PicaRecord target, LinkTargets targets) {
    return Unicode.nfc(headings.of(target, targets).readable());
  }

  /** The linked title with its filing marks, as in "Die @Werke". Only the expansion has them. */
  @Internal
  public String markedHeading(Directory directory, Field link, LinkTargets targets) {
    String heading = heading(directory, link, targets);
    String marked = expansion(directory, link, targets).replaceFirst("^.*?: ", "");
    return Filing.shown(marked).equals(heading) ? marked : heading;
  }

  private String text(PicaRecord target, LinkTargets targets) {
    return directories.profile() == Profile.K10PLUS
        ? new K10plusExpansion(headings, targets).of(target)
        : headings.of(target, targets).text();
  }

  private Heading standing(Directory directory, Field field) {
    if (namesNoTypes(directory)) {
      LinkedField linked = LinkedField.of(directory, field);
      if (linked.form() == Form.TEXT || linked.form() == Form.GLUED) {
        return K10plusExpansion.heading(linked.text(), leadsToTitle(directory, field));
      }
    }
    return Headings.standing(directory, field);
  }

  /** The expansion of the record with this number, if there is such a record. */
  Optional<String> present(String idn, LinkTargets targets) {
    return targets.find(idn).map(target -> expansion(target, targets));
  }
}
