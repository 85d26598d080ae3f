package picaterm.tui.config;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picaterm.settings.SettingLines.Entry;
import picaterm.text.Message;

/** Constants as files spell them: {@code PAGE_UP} is {@code page-up}. */
public final class ConstantNames {
  private ConstantNames() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant that a word of the entry names. Refuses an unknown word, listing the known. */
  static <E extends Enum<E>> E find(E[] constants, String word, Entry entry, Message kind) {
    List<E> all = Arrays.asList(constants);
    return all.stream()
        .filter(each -> of(each).equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                entry.fault(
                    Message.of(
                        "tui.unknown-name",
                        kind,
                        word,
                        all.stream().map(ConstantNames::of).collect(Collectors.joining(", ")))));
  }
}
