package picaterm.exchange;

import picaterm.directory.Directories;
import picaterm.pica3.LinkTargets;
import picaterm.text.Language;

/**
 * What some formats need to know beyond the record.
 *
 * @param targets for expanding links; none where there is no catalogue
 * @param set the number of the set that a download names
 * @param total how many records will be written; 0 if that is not known
 */
public record Surroundings(
    Directories directories, LinkTargets targets, Language language, int set, int total) {
  public static Surroundings withoutCatalog(Directories directories, Language language) {
    return new Surroundings(directories, LinkTargets.NONE, language, 1, 0);
  }
}
