package picaterm.workstation.command.finding;

import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picaterm.record.PicaRecord;
import picaterm.record.Shelfmark;
import picaterm.record.internal.SystemFields;
import picaterm.workstation.display.ShortEntry;

/** What {@code sor} sorts by. */
enum SortKey {
  TITLE("tit", "titel", "title", "tst"),
  PERSON("per", "person"),
  YEAR("jah", "jahr", "year"),
  SHELFMARK("sig", "signatur", "shelfmark"),
  CHANGED("aed", "aenderung", "änderung", "changed", "datum", "date");

  /** Stamps have two digits for the year; the oldest catalogue data are from the seventies. */
  private static final String FIRST_YEAR = "70";

  private final String names;

  SortKey(String... names) {
    this.names = String.join(" ", names);
  }

  static Optional<SortKey> named(String name) {
    return Arrays.stream(values()).filter(key -> key.names().contains(name)).findFirst();
  }

  List<String> names() {
    return List.of(names.split(" ", -1));
  }

  /** German collation, word by word: the JDK's own rules would ignore blanks. */
  static Collator collator() {
    try {
      Collator collator =
          new RuleBasedCollator(
              ((RuleBasedCollator) Collator.getInstance(Locale.GERMAN))
                  .getRules()
                  .replace("<'_'", "<' '<'_'"));
      collator.setStrength(Collator.SECONDARY);
      collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
      return collator;
    } catch (ParseException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The text to collate; empty where the record has none. */
  String of(ShortEntry entry) {
    PicaRecord record = entry.record();
    return switch (this) {
      case TITLE -> words(entry.filingTitle());
      case PERSON ->
          entry.person().isEmpty()
              ? ""
              : words(entry.person().replaceFirst(",", "\0")) + "  " + words(entry.filingTitle());
      case YEAR -> entry.year().matches("\\d.*") ? Shelfmark.sortKey(entry.year()) : "";
      case SHELFMARK -> words(entry.shelfmark());
      case CHANGED ->
          changed(
              SystemFields.stamp(record, SystemFields.CHANGED),
              SystemFields.timeOfChange(record).orElse(""));
    };
  }

  /** Punctuation separates words, and numbers compare by their value. A NUL ends a surname. */
  private static String words(String text) {
    return Shelfmark.sortKey(
        text.replaceAll("[^\\p{L}\\p{M}\\p{N}\\x00]+", " ").strip().replace("\0", " "));
  }

  private static String changed(String stamp, String time) {
    String[] date = stamp.substring(stamp.indexOf(':') + 1).split("-", -1);
    return date.length != 3
        ? ""
        : (date[2].compareTo(FIRST_YEAR) < 0 ? "20" : "19") + date[2] + date[1] + date[0] + time;
  }
}
