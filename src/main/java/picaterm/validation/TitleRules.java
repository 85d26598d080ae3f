package picaterm.validation;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import picaterm.record.Copy;
import picaterm.record.Holding;
import picaterm.record.Level;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/** The rules for all titles and their copies that one subfield alone cannot break. */
final class TitleRules {
  private static final Pattern BEGINS_WITH_NUMBER =
      Pattern.compile("IS[BSM]N.*|(?:M-?)?\\d[\\d -]{6,}[\\dXx].*");

  private static final int MOST_PARALLEL_TITLES = 4;

  private TitleRules() {}

  static void check(Inspection inspection) {
    inspection.entries(TitleFields.YEAR).forEach(TitleRules::checkYears);
    inspection.entries(TitleFields.ISBN).forEach(TitleRules::checkNumberIsMarked);
    inspection.entries(TitleFields.ISSN).forEach(TitleRules::checkNumberIsMarked);
    inspection.entries(TitleFields.ISMN).forEach(TitleRules::checkNumberIsMarked);
    inspection.entries(TitleFields.TITLE).forEach(title -> checkParallelTitles(title, inspection));
    // Without a type this is an extract of copy fields, which need not have their head lines.
    if (!inspection.record().type().isEmpty()) {
      checkCopies(inspection);
    }
  }

  /** The archive directory allows four. RDA sets other titles no limit, but more are unlikely. */
  private static void checkParallelTitles(Entry title, Inspection inspection) {
    List<Value> parallel = title.values('f');
    if (parallel.size() > MOST_PARALLEL_TITLES) {
      title.report(
          inspection.record().isArchival() ? ERROR : WARNING,
          parallel.get(MOST_PARALLEL_TITLES),
          0,
          Message.of("validation.too-many-parallel-titles", parallel.size(), MOST_PARALLEL_TITLES));
    }
  }

  private static void checkYears(Entry years) {
    String first = years.field().value('a').orElse("");
    for (Value last : years.values('b')) {
      if ((first + last.text()).matches("\\d{8}") && last.text().compareTo(first) < 0) {
        years.report(ERROR, last, 0, Message.of("validation.years-descending", last.text(), first));
      }
    }
  }

  /**
   * Without its asterisk a number would be stored as the binding, unchecked and not to be found.
   */
  private static void checkNumberIsMarked(Entry entry) {
    if (!entry.has('0')) {
      entry.values('f').stream()
          .filter(value -> BEGINS_WITH_NUMBER.matcher(value.text()).matches())
          .forEach(
              value ->
                  entry.report(
                      ERROR, value, 0, Message.of("validation.number-unmarked", value.text())));
    }
  }

  /** A head line without content is dropped, which would leave its copy without key and date. */
  private static void checkCopies(Inspection inspection) {
    Map<List<Integer>, List<Entry>> copies = new LinkedHashMap<>();
    int library = 0;
    for (Entry entry : inspection.entries()) {
      if (entry.field().is(Holding.OPENER)) {
        library++;
      } else if (entry.field().tag().level() == Level.COPY) {
        copies
            .computeIfAbsent(
                List.of(library, entry.field().tag().number()), key -> new ArrayList<>())
            .add(entry);
      }
    }
    for (List<Entry> copy : copies.values()) {
      // A second 7100 mostly means that the next copy's head line was forgotten.
      copy.stream()
          .filter(entry -> entry.name().equals("7100"))
          .skip(1)
          .forEach(
              entry ->
                  entry.report(
                      WARNING,
                      Message.of(
                          "validation.shelfmark-twice",
                          Copy.label(entry.field().tag().number() + 1))));
      if (copy.stream().noneMatch(entry -> entry.field().is(CopyFields.HEAD))) {
        // The finding is placed on the same field for a stored and a typed copy, so that an old
        // fault is recognised as old.
        Entry first = Collections.min(copy, Comparator.comparing(Entry::name));
        first.report(
            ERROR, Message.of("validation.key-missing", Copy.label(first.field().tag().number())));
      }
    }
  }
}
