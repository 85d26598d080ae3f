package picaterm.search.key;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import picaterm.record.Subfield;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.CompoundWord;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/** Names: word by word, and whole as {@code surname,forenames} for a term with a comma. */
final class PersonRoutine implements Routine {
  /** Surname or personal name, forenames, prefix; whatever else there is follows. */
  private static final String ORDER = "aP5dc";

  private static final Comparator<Subfield> AS_READ =
      Comparator.comparingInt(
          part -> Math.floorMod(ORDER.indexOf(part.code()), ORDER.length() + 1));

  @Override
  public List<String> values(List<Subfield> subfields) {
    List<Subfield> parts = new ArrayList<>(subfields);
    parts.sort(AS_READ);
    StringBuilder name = new StringBuilder();
    for (Subfield part : parts) {
      // As in a link's expansion, a prefix or a numbering follows without a comma.
      name.append(name.isEmpty() ? "" : part.code() == 'c' || part.code() == 'n' ? " " : ", ")
          .append(part.value());
    }
    return name.isEmpty() ? List.of() : List.of(name.toString());
  }

  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    for (String value : values) {
      String folded = Folding.fold(value);
      WordRoutine.addWords(folded, indexField, entries);
      entries.term(indexField.names(), inverted(folded));
      if (folded.indexOf('\'') >= 0) {
        entries.term(indexField.unlisted(), inverted(folded.replace("'", "")));
      }
    }
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    return matchAcross(term, quoted, List.of(indexField));
  }

  @Override
  public Match matchAcross(TermPattern term, boolean quoted, List<IndexField> indexFields) {
    String text = term.text();
    if (CompoundWord.phrase(text).isEmpty()) {
      return Match.BLANK;
    }
    if (text.indexOf(',') < 0) {
      return quoted
          ? inEitherOrder(term, indexFields)
          : WordRoutine.anywhere(term, false, indexFields);
    }
    List<TermPattern> pieces = term.with(text.replaceAll(" *, *", ",")).splitAtBlanks();
    if (!quoted
        && pieces.size() > 1
        && pieces.stream().allMatch(piece -> piece.text().contains(","))) {
      Match several = Match.all(pieces.stream().map(piece -> name(piece, indexFields)).toList());
      return Match.any(List.of(name(term, indexFields), several));
    }
    return name(term, indexFields);
  }

  private static Match name(TermPattern term, List<IndexField> indexFields) {
    return Match.any(indexFields.stream().map(each -> name(term, each)).toList());
  }

  /** An apostrophe may be typed or not, and stored or not: Il'ja, Ilʹja and Ilja are one name. */
  private static Match name(TermPattern term, IndexField indexField) {
    TermPattern joined = term.with(term.text().replace("'", ""));
    return Match.any(
        List.of(
            beginning(term, indexField.names()),
            joined.equals(term) ? Match.BLANK : beginning(joined, indexField.names()),
            beginning(joined, indexField.unlisted())));
  }

  /** Further forenames, a prefix or an epithet may follow what was typed. */
  private static Match beginning(TermPattern term, IndexField names) {
    String name = inverted(term.text());
    List<String> forms =
        name.endsWith(",")
            ? List.of(name + TermPattern.RUN)
            : List.of(name, name + " " + TermPattern.RUN);
    return Match.any(forms.stream().map(form -> names.term(term.with(form))).toList());
  }

  /** The index has the surname first; it may be several words, and have been typed last. */
  private static Match inEitherOrder(TermPattern term, List<IndexField> indexFields) {
    List<TermPattern> words =
        new ArrayList<>(term.with(CompoundWord.phrase(term.text())).splitAtBlanks());
    List<Match> orders = new ArrayList<>(List.of(WordRoutine.anywhere(term, true, indexFields)));
    for (int turn = 1; turn < Math.min(words.size(), 4); turn++) {
      Collections.rotate(words, 1);
      orders.add(
          WordRoutine.anywhere(
              term.with(String.join(" ", words.stream().map(TermPattern::text).toList())),
              true,
              indexFields));
    }
    return Match.any(orders);
  }

  private static String inverted(String folded) {
    int comma = folded.indexOf(',');
    return comma < 0
        ? CompoundWord.phrase(folded) + ","
        : CompoundWord.phrase(folded.substring(0, comma))
            + ","
            + CompoundWord.phrase(folded.substring(comma));
  }

  @Override
  public boolean takesPersons() {
    return true;
  }

  @Override
  public boolean hasWords() {
    return true;
  }

  @Override
  public String asTerm(String folded) {
    return folded.contains(",") ? inverted(folded) : CompoundWord.phrase(folded);
  }

  @Override
  public IndexField browsed(IndexField indexField) {
    return indexField.names();
  }
}
