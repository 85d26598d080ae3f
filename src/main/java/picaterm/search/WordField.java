package picaterm.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.InvertableType;
import org.apache.lucene.index.IndexOptions;
import org.jspecify.annotations.Nullable;

/** A Lucene field of words that are already cut and folded, with their positions for phrases. */
final class WordField extends Field {
  private static final FieldType TYPE = type();

  private final List<String> words = new ArrayList<>();
  private int[] steps = new int[16];
  private int nextStep = 1;

  WordField(String name) {
    super(name, TYPE);
  }

  /** Leaves a position free, so that no phrase runs from one value into the next. */
  void gap() {
    nextStep = 2;
  }

  void add(String word) {
    append(word, nextStep);
    nextStep = 1;
  }

  /** Adds a word at the position of the last one. */
  void addBeside(String word) {
    append(word, 0);
  }

  private void append(String word, int step) {
    if (words.size() == steps.length) {
      steps = Arrays.copyOf(steps, steps.length * 2);
    }
    steps[words.size()] = step;
    words.add(word);
  }

  @Override
  public InvertableType invertableType() {
    return InvertableType.TOKEN_STREAM;
  }

  @Override
  public TokenStream tokenStream(Analyzer analyzer, @Nullable TokenStream reuse) {
    Replay replay = reuse instanceof Replay used ? used : new Replay();
    replay.words = words;
    replay.steps = steps;
    replay.next = 0;
    return replay;
  }

  private static FieldType type() {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);
    type.setOmitNorms(true);
    type.freeze();
    return type;
  }

  private static final class Replay extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
    private List<String> words = List.of();
    private int[] steps = {};
    private int next;

    @Override
    public boolean incrementToken() {
      if (next == words.size()) {
        return false;
      }
      term.setEmpty().append(words.get(next));
      step.setPositionIncrement(steps[next++]);
      return true;
    }
  }
}
