package picaterm.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.search.query.QueryTerm;
import picaterm.search.term.CompoundWord;
import picaterm.search.term.Folding;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;

/** Marks the words that a query asked for, in lines that show a record. */
public final class Highlighter {
  public static final Highlighter NONE = new Highlighter(List.of());

  private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}";

  /** Letters with what folding leaves out between them, such as a soft hyphen or gershayim. */
  private static final String LETTERS =
      "(?:[\\p{L}\\p{M}\\p{N}\\p{Cf}׳״&&[^"
          + UNSPACED
          + "]]++|(?<=[\\p{InHebrew}\\p{IsCyrillic}])['’]++(?=\\p{L})"
          + "|(?<=\\p{InHebrew})[\"“”](?=\\p{InHebrew})|(?<=l)·)++";

  /** A word, or a single character of a script that is written without blanks. */
  private static final Pattern WORD = Pattern.compile("[" + UNSPACED + "]|" + LETTERS);

  private static final Pattern JOINED =
      Pattern.compile(LETTERS + "(?:[-‐–⸗־'’‘´]" + LETTERS + ")++");

  private record Wanted(String key, Predicate<String> word) {}

  private final List<Wanted> wanted = new ArrayList<>();

  Highlighter(List<QueryTerm> leaves) {
    leaves.stream()
        .filter(leaf -> leaf.wanted() && leaf.key().routine().canBeBrowsed())
        .forEach(leaf -> collect(leaf.match()));
  }

  private void collect(Match match) {
    if (match instanceof Match.Term term) {
      String text = term.pattern().text();
      for (TermPattern word :
          term.pattern()
              .with(CompoundWord.phrase(text.substring(text.indexOf('\t') + 1)))
              .splitAtBlanks()) {
        if (!word.text().chars().allMatch(TermPattern::isPlaceholder)) {
          wanted.add(new Wanted(term.field().replace("=", ""), word.asPredicate()));
        }
      }
    } else if (match instanceof Match.Sequence sequence) {
      sequence.words().forEach(this::collect);
    } else if (match instanceof Match.All all) {
      all.parts().forEach(this::collect);
    } else if (match instanceof Match.Any any) {
      any.parts().forEach(this::collect);
    }
  }

  /** The line with the words marked that were asked for under one of the keys that apply to it. */
  public Line mark(Line line, Predicate<String> keys) {
    List<Wanted> here = wanted.stream().filter(each -> keys.test(each.key())).toList();
    if (here.isEmpty()) {
      return line;
    }
    List<Span> spans = new ArrayList<>();
    for (Span span : line.spans()) {
      boolean content =
          span.style() == Style.PLAIN
              || span.style() == Style.EXPANSION
              || span.style() == Style.HEADING;
      spans.addAll(content ? marked(span, here) : List.of(span));
    }
    return new Line(spans);
  }

  private static List<Span> marked(Span span, List<Wanted> here) {
    String text = span.text();
    BitSet marked = new BitSet();
    for (Pattern pattern : List.of(WORD, JOINED)) {
      for (Matcher word = pattern.matcher(text); word.find(); ) {
        String folded = CompoundWord.phrase(Folding.fold(word.group())).replace(" ", "");
        if (here.stream().anyMatch(each -> each.word().test(folded))) {
          marked.set(word.start(), word.end());
        }
      }
    }
    List<Span> pieces = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end =
          marked.get(start)
              ? marked.nextClearBit(start)
              : marked.nextSetBit(start) < 0 ? text.length() : marked.nextSetBit(start);
      pieces.add(
          new Span(text.substring(start, end), marked.get(start) ? Style.HIGHLIGHT : span.style()));
    }
    return pieces;
  }
}
