package picaterm.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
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

  /** A word, or a single character of a script that is written without blanks. */
  private static final Pattern WORD =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]]+");

  private static final Pattern JOINED =
      Pattern.compile("[\\p{L}\\p{M}\\p{N}]++(?:[-'’][\\p{L}\\p{M}\\p{N}]++)++");

  private record Wanted(String key, CompiledAutomaton word) {}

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
          wanted.add(new Wanted(term.field().replace("=", ""), word.compile()));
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
        BytesRef folded =
            new BytesRef(CompoundWord.phrase(Folding.fold(word.group())).replace(" ", ""));
        if (here.stream().anyMatch(each -> accepts(each.word(), folded))) {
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

  private static boolean accepts(CompiledAutomaton automaton, BytesRef word) {
    return switch (automaton.type) {
      case NONE -> false;
      case ALL -> true;
      case SINGLE -> automaton.term.bytesEquals(word);
      case NORMAL -> automaton.runAutomaton.run(word.bytes, word.offset, word.length);
    };
  }
}
