package picaterm.tui.config;

import java.util.ArrayList;
import java.util.List;
import picaterm.settings.SettingLines.Entry;
import picaterm.text.Language;
import picaterm.workstation.view.PickList;

/** The characters that Ctrl+D offers, from {@code screens/special.characters}. */
public record SpecialCharacters(List<Entry> entries) {
  static final SpecialCharacters EMPTY = new SpecialCharacters(List.of());

  /** Carries a diacritic in the file and in the list. */
  private static final String CARRIER = "◌";

  /** These characters after those of a file. */
  SpecialCharacters with(List<Entry> own) {
    List<Entry> all = new ArrayList<>(own);
    entries.stream()
        .filter(entry -> own.stream().noneMatch(each -> each.name().equals(entry.name())))
        .forEach(all::add);
    return new SpecialCharacters(List.copyOf(all));
  }

  public PickList list(Language language) {
    List<PickList.Section> sections =
        entries.stream()
            .map(Entry::section)
            .distinct()
            .map(
                section ->
                    new PickList.Section(
                        capitalised(BilingualText.parse(section, "").in(language)),
                        entries.stream()
                            .filter(entry -> entry.section().equals(section))
                            .map(entry -> row(entry, language))
                            .toList()))
            .toList();
    return new PickList(language.say("tui.special-characters"), sections, "");
  }

  /** Section names are read in lower case. */
  private static String capitalised(String name) {
    return name.isEmpty() ? name : Character.toTitleCase(name.charAt(0)) + name.substring(1);
  }

  private static PickList.Entry row(Entry entry, Language language) {
    return new PickList.Entry(
        entry.name(),
        BilingualText.parse(entry.value(), "").in(language),
        PickList.Effect.INSERT,
        () -> entry.name().replace(CARRIER, ""));
  }
}
