package picaterm.cli.call;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import picaterm.record.internal.CopyFields;
import picaterm.text.Message;

/** What can be set by an option, or under the same name in the settings file. */
public enum Setting {
  CATALOG("[^\\x00]+", ""),
  CODE("[0-9]{4}", "1140"),
  ILN("0*[1-9][0-9]{0,3}", "1"),
  LANG("(?i)de|en", "de"),
  KEYMAP("[^\\x00]+", "winibw"),
  PROFILE("(?i)dnb|k10plus", "dnb"),
  DIRECTORY("[^\\x00]+", ""),
  DOWNLOADS("[^\\x00]+", ""),
  THEME("[^\\x00]+", "classic"),
  /** ISO 15511: a prefix, a hyphen and up to eleven characters, as in DE-1a or DE-Frei129. */
  ISIL(CopyFields.ISIL, ""),
  INSTITUTION("(?=.*\\S)[^\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]{1,500}", "");

  private final String form;
  private final String fallback;

  Setting(String form, String fallback) {
    this.form = form;
    this.fallback = fallback;
  }

  public static Optional<Setting> named(String name) {
    return Arrays.stream(values()).filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  String fallback() {
    return fallback;
  }

  /** What is wrong with this value, if anything. */
  public Optional<Message> fault(String value) {
    return value.matches(form)
        ? Optional.empty()
        : Optional.of(Message.of("cli.bad-value", this, value, Message.of("cli.expected." + this)));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
