package picaterm.search.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TwoPhaseIterator;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/** Finds the documents of a segment in which words follow each other. */
final class Phrases {
  /** Bounds the memory for a phrase with wildcards, at 16 bytes a place. */
  private static final int MOST_PLACES = 3_000_000;

  private Phrases() {}

  /** For two or more words without wildcards, whose postings are read side by side. */
  static DocIdSetIterator literal(List<Match.Term> words, TermPostings terms) throws IOException {
    PostingsEnum[] postings = new PostingsEnum[words.size()];
    for (int i = 0; i < postings.length; i++) {
      TermsEnum term = terms.exact(words.get(i));
      if (term == null) {
        return DocIdSetIterator.empty();
      }
      postings[i] = term.postings(null, PostingsEnum.POSITIONS);
    }
    return TwoPhaseIterator.asDocIdSetIterator(new Adjacent(postings));
  }

  /** A wildcard may mean too many terms to have open at once, so they are read one by one. */
  static void addMasked(
      List<Match.Term> words, TermPostings terms, PagedBits candidates, PagedBits found)
      throws IOException {
    if (candidates.isEmpty()) {
      return;
    }
    long[] starts = starts(words.get(0), 0, candidates, terms);
    for (int i = 1; i < words.size() && starts.length > 0; i++) {
      long[] before = starts;
      starts =
          Arrays.stream(starts(words.get(i), i, candidates, terms))
              .filter(place -> Arrays.binarySearch(before, place) >= 0)
              .toArray();
    }
    for (long start : starts) {
      found.add((int) (start >> Integer.SIZE));
    }
  }

  /** Where a phrase would begin that has this word at this offset: document and position. */
  private static long[] starts(
      Match.Term word, int offset, PagedBits candidates, TermPostings terms) throws IOException {
    LongStream.Builder places = LongStream.builder();
    int[] count = {0};
    terms.forEach(
        word,
        PostingsEnum.POSITIONS,
        postings -> {
          for (int document; (document = postings.nextDoc()) != NO_MORE_DOCS; ) {
            for (int left = candidates.has(document) ? postings.freq() : 0; left > 0; left--) {
              int start = postings.nextPosition() - offset;
              if (++count[0] > MOST_PLACES) {
                throw TermPattern.tooCostly(word.pattern().position());
              }
              if (start >= 0) {
                places.add(((long) document << Integer.SIZE) + start);
              }
            }
          }
        });
    return places.build().sorted().toArray();
  }

  /** Of the documents with all words, those where they agree on a position for the first. */
  private static final class Adjacent extends TwoPhaseIterator {
    private final PostingsEnum[] words;
    private final int[] unread;
    private final int[] starts;

    Adjacent(PostingsEnum[] words) {
      super(ConjunctionUtils.intersectIterators(Arrays.<DocIdSetIterator>asList(words)));
      this.words = words;
      unread = new int[words.length];
      starts = new int[words.length];
    }

    @Override
    public boolean matches() throws IOException {
      for (int i = 0; i < words.length; i++) {
        unread[i] = words[i].freq();
        starts[i] = -1;
      }
      int start = 0;
      for (int i = 0, agreed = 0; agreed < words.length; i = i + 1 < words.length ? i + 1 : 0) {
        while (starts[i] < start) {
          if (unread[i]-- == 0) {
            return false;
          }
          starts[i] = words[i].nextPosition() - i;
        }
        agreed = starts[i] == start ? agreed + 1 : 1;
        start = starts[i];
      }
      return true;
    }

    @Override
    public float matchCost() {
      return words.length;
    }
  }
}
