package picaterm.cli.call;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import picaterm.settings.SettingLines;
import picaterm.settings.TextFile;
import picaterm.sru.provider.Providers;
import picaterm.text.Language;
import picaterm.text.Message;

/** The settings in force: the options, else the settings file, else the defaults. */
public final class Settings {
  private final Map<Setting, String> values = new EnumMap<>(Setting.class);
  private final Set<Setting> asOptions = EnumSet.noneOf(Setting.class);
  private final Environment environment;
  private final Console console;
  private final Optional<Language> languageOption;
  private List<SettingLines.Entry> remote = List.of();

  private Settings(Environment environment, Console console, Optional<Language> languageOption) {
    this.languageOption = languageOption;
    this.environment = environment;
    this.console = console;
  }

  /**
   * Also sets the console's language. A bad line of the file is refused, not passed over: a
   * misspelt catalogue or code would send work to the wrong place.
   */
  public static Settings read(
      Environment environment, Map<Setting, String> options, Console console) {
    Optional<Language> chosen =
        Optional.ofNullable(options.get(Setting.LANG)).flatMap(Language::ofCode);
    Settings settings = new Settings(environment, console, chosen);
    chosen.ifPresent(console::speak);
    if (!environment.variables().getOrDefault("NO_COLOR", "").isEmpty()) {
      settings.set(Setting.THEME, "monochrome");
    }
    Path file = environment.configFolder().resolve("settings");
    if (Files.exists(file)) {
      List<SettingLines.Entry> entries = SettingLines.read(TextFile.read(file, console::warn));
      settings.remote =
          entries.stream().filter(SruSettings::owns).map(SettingValues::bare).toList();
      if (!settings.remote.isEmpty()) {
        // Refuses a bad line now, and not at the first search.
        settings.providers();
      }
      for (SettingLines.Entry entry :
          entries.stream().filter(each -> !SruSettings.owns(each)).toList()) {
        Setting setting = settingOf(SettingValues.bare(entry));
        if (!options.containsKey(setting)) {
          settings.set(setting, SettingValues.of(setting, entry, environment, console));
        }
      }
    }
    settings.asOptions.addAll(options.keySet());
    options.forEach(
        (setting, value) -> {
          Optional<Message> fault = setting.fault(value);
          if (fault.isPresent()) {
            throw new WrongCall(fault.get());
          }
          settings.set(setting, value);
        });
    return settings;
  }

  public String get(Setting setting) {
    return values.getOrDefault(setting, setting.fallback());
  }

  public Language language() {
    return Language.ofCode(get(Setting.LANG)).orElseThrow();
  }

  /** The option, else what was last chosen at the screen, else the setting. */
  public Language screenLanguage() {
    return languageOption
        .or(new ScreenLanguage(environment.historyFile())::remembered)
        .orElseGet(this::language);
  }

  /** The file or folder of a setting, if the user named one. */
  Optional<Path> path(Setting setting) {
    return Optional.ofNullable(values.get(setting)).map(environment::path);
  }

  boolean isOption(Setting setting) {
    return asOptions.contains(setting);
  }

  public Providers providers() {
    return SruSettings.providers(remote, environment.variables());
  }

  private void set(Setting setting, String value) {
    values.put(setting, value);
    if (setting == Setting.LANG) {
      console.speak(language());
    }
  }

  private static Setting settingOf(SettingLines.Entry entry) {
    Setting setting =
        Setting.named(entry.name())
            .orElseThrow(
                () -> entry.fault(Message.of("cli.unknown-setting", entry.name(), names())));
    Optional<Message> fault = setting.fault(entry.value());
    if (fault.isPresent()) {
      throw entry.fault(fault.get());
    }
    return setting;
  }

  private static String names() {
    return Arrays.stream(Setting.values()).map(Setting::toString).collect(Collectors.joining(", "));
  }
}
