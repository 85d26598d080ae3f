package picaterm.cli.call;

import static picocli.CommandLine.ScopeType.INHERIT;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picaterm.settings.SiteFiles;
import picocli.CommandLine.Option;

/**
 * The options of every subcommand, before or after its name. All but --help and --version are also
 * settings.
 */
public final class CommonOptions {
  private final Map<Setting, String> given = new EnumMap<>(Setting.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = INHERIT,
      descriptionKey = "option.help")
  boolean help;

  @Option(
      names = "--version",
      versionHelp = true,
      scope = INHERIT,
      descriptionKey = "option.version")
  boolean version;

  @Option(
      names = "--catalog",
      paramLabel = "DIR",
      scope = INHERIT,
      descriptionKey = "option.catalog")
  void catalog(@Nullable String value) {
    give(Setting.CATALOG, value);
  }

  @Option(names = "--code", paramLabel = "CODE", scope = INHERIT, descriptionKey = "option.code")
  void code(@Nullable String value) {
    give(Setting.CODE, value);
  }

  @Option(names = "--iln", paramLabel = "N", scope = INHERIT, descriptionKey = "option.iln")
  void iln(@Nullable String value) {
    give(Setting.ILN, value);
  }

  @Option(names = "--lang", paramLabel = "de|en", scope = INHERIT, descriptionKey = "option.lang")
  void lang(@Nullable String value) {
    give(Setting.LANG, value);
  }

  @Option(
      names = "--keymap",
      paramLabel = "NAME|FILE",
      scope = INHERIT,
      descriptionKey = "option.keymap",
      completionCandidates = KeymapNames.class)
  void keymap(@Nullable String value) {
    give(Setting.KEYMAP, value);
  }

  @Option(
      names = "--theme",
      paramLabel = "NAME",
      scope = INHERIT,
      descriptionKey = "option.theme",
      completionCandidates = ThemeNames.class)
  void theme(@Nullable String value) {
    give(Setting.THEME, value);
  }

  @Option(
      names = "--profile",
      paramLabel = "dnb|k10plus",
      scope = INHERIT,
      descriptionKey = "option.profile")
  void profile(@Nullable String value) {
    give(Setting.PROFILE, value);
  }

  @Option(
      names = "--directory",
      paramLabel = "FILE",
      scope = INHERIT,
      descriptionKey = "option.directory")
  void directory(@Nullable String value) {
    give(Setting.DIRECTORY, value);
  }

  @Option(
      names = "--downloads",
      paramLabel = "DIR",
      scope = INHERIT,
      descriptionKey = "option.downloads")
  void downloads(@Nullable String value) {
    give(Setting.DOWNLOADS, value);
  }

  @Option(names = "--isil", paramLabel = "ISIL", scope = INHERIT, descriptionKey = "option.isil")
  void isil(@Nullable String value) {
    give(Setting.ISIL, value);
  }

  @Option(
      names = "--institution",
      paramLabel = "NAME",
      scope = INHERIT,
      descriptionKey = "option.institution")
  void institution(@Nullable String value) {
    give(Setting.INSTITUTION, value);
  }

  public Map<Setting, String> given() {
    return given;
  }

  private void give(Setting setting, @Nullable String value) {
    if (value != null) {
      given.put(setting, value);
    }
  }

  /** The bundled keymaps, for completion. */
  static final class KeymapNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return SiteFiles.PACKED.list("keymaps", ".keys").iterator();
    }
  }

  /** The bundled themes, for completion. */
  static final class ThemeNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return SiteFiles.PACKED.list("screens/themes", ".theme").iterator();
    }
  }
}
