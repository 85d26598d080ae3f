package picaterm.workstation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picaterm.settings.SiteFiles;
import picaterm.sru.Target;

/**
 * All that a session may reach outside its catalogue.
 *
 * @param downloads the folder that {@code dow} writes into
 * @param targets the remote catalogues; the first is the one that {@code ext} asks unless told
 */
public record Workplace(SiteFiles files, Optional<Path> downloads, List<Target> targets) {
  public static Workplace of(SiteFiles files) {
    return new Workplace(files, Optional.empty(), List.of());
  }
}
