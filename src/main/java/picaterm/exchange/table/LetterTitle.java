package picaterm.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.directory.Directories;
import picaterm.exchange.findingaid.NamedAgent;
import picaterm.exchange.findingaid.NamedAgent.Role;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;

/**
 * Lists of letters seldom have titles, so a letter is called after its names: "Brief von Amsel, Ida
 * an Fink, Otto".
 */
final class LetterTitle {
  private final Directories directories;
  private final Links links;

  LetterTitle(Directories directories) {
    this.directories = directories;
    links = new Links(directories);
  }

  /** None for a row with an IDN, which may only add to a record that has its title. */
  Optional<Field> lackingIn(PicaRecord row) {
    if (!RecordType.of(row).isLetter()
        || row.field(TitleFields.TITLE).isPresent()
        || row.idn().isPresent()) {
      return Optional.empty();
    }
    List<NamedAgent> names =
        NamedAgent.in(row, directories.forType(row.type()), links, LinkTargets.NONE);
    String parties = parties(" von ", names, Role.WRITER) + parties(" an ", names, Role.ADDRESSEE);
    return parties.isEmpty()
        ? Optional.empty()
        : Optional.of(Field.of(TitleFields.TITLE, 'a', "Brief" + parties));
  }

  private static String parties(String preposition, List<NamedAgent> names, Role role) {
    String parties =
        names.stream()
            .filter(agent -> agent.role() == role)
            .map(NamedAgent::name)
            .collect(Collectors.joining(" und "));
    return parties.isEmpty() ? "" : preposition + parties;
  }
}
