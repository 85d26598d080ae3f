package picaterm.exchange.findingaid;

import java.util.List;
import java.util.Optional;
import picaterm.directory.Directory;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.ArchiveFields;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Unicode;

/**
 * A person or body that a record names.
 *
 * @param idn of the authority record, or "" if the name is typed
 * @param lifeDates such as "1899-1978", or ""
 * @param function as the record words it, such as "Lektor", or ""
 * @param field where the record names it
 */
public record NamedAgent(
    String name, String idn, String lifeDates, Role role, String function, Field field) {
  /** What the person or body has to do with the material. */
  public enum Role {
    WRITER,
    ADDRESSEE,
    CORRESPONDENT,
    DOCUMENTED,
    CONTRIBUTOR
  }

  /** All names of a title, in the order of its fields. */
  public static List<NamedAgent> in(
      PicaRecord record, Directory directory, Links links, LinkTargets targets) {
    return record.titleFields().stream()
        .filter(
            field ->
                TitleFields.PERSONS.contains(field)
                    || TitleFields.BODIES.contains(field)
                    || (record.isArchival() && ArchiveFields.GROUP_NAMES.contains(field)))
        .map(
            field ->
                new NamedAgent(
                    links.heading(directory, field, targets),
                    Links.target(field).orElse(""),
                    Links.target(field).flatMap(targets::find).map(NamedAgent::life).orElse(""),
                    role(record, field),
                    Unicode.nfc(links.own(directory, field).value('B').orElse("")),
                    field))
        .filter(agent -> !agent.name().isEmpty())
        .toList();
  }

  /** The years of a person's life, or "". */
  public static String life(PicaRecord person) {
    return AuthorityFields.lifeDates(person)
        .flatMap(
            dates ->
                Optional.of(dates.value('a').orElse("") + "-" + dates.value('b').orElse(""))
                    .filter(years -> years.length() > 1)
                    .or(() -> dates.value('c'))
                    .or(() -> dates.value('d')))
        .orElse("");
  }

  /** Outside archive records the tags of addressees and correspondents mean something else. */
  private static Role role(PicaRecord record, Field field) {
    if (ArchiveFields.WRITERS.contains(field)) {
      return Role.WRITER;
    }
    if (!record.isArchival()) {
      return Role.CONTRIBUTOR;
    }
    if (TitleFields.ADDRESSEES.contains(field)) {
      return Role.ADDRESSEE;
    }
    if (TitleFields.CORRESPONDENTS.contains(field)) {
      return Role.CORRESPONDENT;
    }
    return TitleFields.DOCUMENTED.contains(field) ? Role.DOCUMENTED : Role.CONTRIBUTOR;
  }
}
