package picaterm.search.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import picaterm.search.QueryFault;
import picaterm.text.Message;
import picaterm.text.Unicode;

/**
 * A folded search term that may hold wildcards. Each wildcard stands in the text as a Unicode
 * noncharacter, which folding removes from everything else, so that a routine can cut a search term
 * exactly as it cuts a record's text.
 *
 * @param position where the term begins in the query
 */
public record TermPattern(String text, List<Automaton> classes, int position) {
  public static final char RUN = 0xFDD0;
  public static final char OPTIONAL = 0xFDD1;
  private static final char ONE = 0xFDD2;
  private static final char FIRST_CLASS = 0xFDD3;
  private static final char LAST_CLASS = 0xFDEF;
  public static final int LONGEST_TERM = 240;

  /** Text without wildcards, taken as it is. */
  public static TermPattern literal(String text) {
    return new TermPattern(text, List.of(), 0);
  }

  /** Reads a stretch of the query. */
  public static TermPattern read(String query, int start, int end) {
    StringBuilder text = new StringBuilder();
    StringBuilder plain = new StringBuilder();
    List<Automaton> classes = new ArrayList<>();
    int i = start;
    while (i < end) {
      char c = query.charAt(i++);
      if ("?*!#[".indexOf(c) < 0) {
        plain.append(c == '\\' && i < end ? query.charAt(i++) : c);
        continue;
      }
      text.append(Folding.fold(plain.toString()));
      plain.setLength(0);
      if (c == '[') {
        int close = query.indexOf(']', i);
        if (close < 0 || close >= end) {
          throw new QueryFault(i - 1, Message.of("search.class-not-closed"));
        }
        if (FIRST_CLASS + classes.size() > LAST_CLASS) {
          throw tooCostly(i - 1);
        }
        text.append((char) (FIRST_CLASS + classes.size()));
        classes.add(characterClass(Unicode.nfc(query.substring(i, close)), i - 1));
        i = close + 1;
      } else {
        text.append(c == '!' ? ONE : c == '#' ? OPTIONAL : RUN);
      }
    }
    return new TermPattern(text + Folding.fold(plain.toString()), List.copyOf(classes), start);
  }

  public static boolean isPlaceholder(int c) {
    return c >= RUN && c <= LAST_CLASS;
  }

  /** Only the beginning of a very long term counts, in the index and in a query. */
  static String cut(String term) {
    if (term.length() <= LONGEST_TERM) {
      return term;
    }
    String start =
        term.substring(
            0, LONGEST_TERM - (Character.isLowSurrogate(term.charAt(LONGEST_TERM)) ? 1 : 0));
    return literal(start).isLiteral() ? start : start + RUN;
  }

  public static QueryFault tooCostly(int position) {
    return new QueryFault(position, Message.of("search.mask-too-costly"));
  }

  /**
   * A pattern with other text that was derived from this one's, and so shares its character
   * classes.
   */
  public TermPattern with(String other) {
    return new TermPattern(other, classes, position);
  }

  public List<TermPattern> splitAtBlanks() {
    List<TermPattern> words = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      int blank = text.indexOf(' ', start);
      end = blank < 0 ? text.length() : blank;
      if (end > start) {
        words.add(with(text.substring(start, end)));
      }
    }
    return words;
  }

  public boolean isLiteral() {
    return firstWildcard() == text.length();
  }

  /** Whether its only wildcard stands at the end, for any text: {@code brief?}. */
  public boolean isTruncated() {
    int first = firstWildcard();
    return first == text.length() - 1 && text.charAt(first) == RUN;
  }

  /** The text before the first wildcard. */
  public String beginning() {
    return text.substring(0, firstWildcard());
  }

  private int firstWildcard() {
    int i = 0;
    while (i < text.length() && !isPlaceholder(text.charAt(i))) {
      i++;
    }
    return i;
  }

  public CompiledAutomaton compile() {
    try {
      Automaton whole =
          Operations.concatenate(text.codePoints().mapToObj(this::automaton).toList());
      return new CompiledAutomaton(
          Operations.determinize(whole, Operations.DEFAULT_DETERMINIZE_WORK_LIMIT), false, true);
    } catch (TooComplexToDeterminizeException e) {
      throw tooCostly(position);
    }
  }

  /** Tells whether a folded word matches. */
  public Predicate<String> asPredicate() {
    if (isLiteral()) {
      return text::equals;
    }
    if (isTruncated()) {
      String beginning = beginning();
      return word -> word.startsWith(beginning);
    }
    CompiledAutomaton automaton = compile();
    return text -> {
      BytesRef word = new BytesRef(text);
      return switch (automaton.type) {
        case NONE -> false;
        case ALL -> true;
        case SINGLE -> automaton.term.bytesEquals(word);
        case NORMAL -> automaton.runAutomaton.run(word.bytes, word.offset, word.length);
      };
    };
  }

  private Automaton automaton(int c) {
    return switch (c) {
      case RUN -> Automata.makeAnyString();
      case ONE -> Automata.makeAnyChar();
      case OPTIONAL -> Operations.optional(Automata.makeAnyChar());
      default -> isPlaceholder(c) ? classes.get(c - FIRST_CLASS) : Automata.makeChar(c);
    };
  }

  /** What stands between the square brackets: characters and ranges, or with ^ all but those. */
  private static Automaton characterClass(String content, int position) {
    boolean negated = content.startsWith("^");
    int[] members =
        content.codePoints().skip(negated ? 1 : 0).map(Character::toLowerCase).toArray();
    if (members.length == 0) {
      if (negated) {
        return Automata.makeAnyChar();
      }
      throw new QueryFault(position, Message.of("search.class-faulty", content));
    }
    List<Automaton> choices = new ArrayList<>();
    int i = 0;
    while (i < members.length) {
      if (i + 2 < members.length && members[i + 1] == '-') {
        if (members[i] > members[i + 2]) {
          throw new QueryFault(position, Message.of("search.class-faulty", content));
        }
        choices.add(Automata.makeCharRange(members[i], members[i + 2]));
        i += 3;
      } else {
        choices.add(Automata.makeString(Folding.fold(Character.toString(members[i++]))));
      }
    }
    Automaton any = Operations.union(choices);
    return negated
        ? Operations.minus(Automata.makeAnyChar(), any, Operations.DEFAULT_DETERMINIZE_WORK_LIMIT)
        : any;
  }
}
