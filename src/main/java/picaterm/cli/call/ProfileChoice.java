package picaterm.cli.call;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picaterm.directory.Directories;
import picaterm.directory.Profile;
import picaterm.settings.SiteFiles;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * The profile of one run, and its directories. A catalogue's own profile wins over the settings
 * file, and a {@code --profile} that contradicts it is refused.
 */
public final class ProfileChoice {
  private final boolean byOption;
  private final Optional<Path> foreignTitles;
  private Profile profile;
  private @Nullable Directories directories;

  ProfileChoice(Settings settings) {
    profile = Profile.named(settings.get(Setting.PROFILE)).orElseThrow();
    byOption = settings.isOption(Setting.PROFILE);
    foreignTitles = settings.path(Setting.DIRECTORY);
  }

  Profile profile() {
    return profile;
  }

  void follow(Profile recorded, Path catalog) {
    if (recorded != profile) {
      if (byOption) {
        throw new Refusal("catalog.other-profile", catalog, recorded, profile);
      }
      profile = recorded;
      directories = null;
    }
  }

  /** They are read once, so that a faulty entry is named once. */
  Directories directories(SiteFiles site, Consumer<Message> faults) {
    if (directories == null) {
      Directories own = Directories.of(profile, site, faults);
      directories = foreignTitles.map(file -> own.withTitlesFrom(file, faults)).orElse(own);
    }
    return directories;
  }
}
