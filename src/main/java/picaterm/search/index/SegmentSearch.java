package picaterm.search.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;
import picaterm.search.Hits;
import picaterm.search.term.Match;

/**
 * A query in one segment. Of parts that must all match, the rarest is read first, and the others
 * only where it was found: {@code tit amsel und der} leaps through the postings of "der".
 */
record SegmentSearch(SegmentReader segment, TermPostings terms, Function<Hits, PagedBits> sets) {
  /** A leap in the postings costs about as much as reading so many. */
  private static final int LEAP = 8;

  /** The documents that can still be hits. What is found outside them does no harm. */
  private record Candidates(PagedBits documents, int count) {
    Candidates(PagedBits documents) {
      this(documents, documents.size());
    }
  }

  /** The living documents that match. */
  PagedBits documents(Match match) throws IOException {
    return segment.living(find(match, null));
  }

  /**
   * The commonest term among alternatives is counted by Lucene's figure, unless that includes
   * deleted documents.
   */
  int count(Match match) throws IOException {
    if (segment.hasDeletions()) {
      return documents(match).size();
    }
    List<Match> rest = new ArrayList<>();
    Match commonest = Match.BLANK;
    int most = 0;
    for (Match part : match instanceof Match.Any any ? any.parts() : List.of(match)) {
      int count =
          part instanceof Match.Term term && term.pattern().isLiteral() ? frequency(term) : -1;
      if (count > most) {
        if (most > 0) {
          rest.add(commonest);
        }
        commonest = part;
        most = count;
      } else if (count != 0) {
        rest.add(part);
      }
    }
    return rest.isEmpty()
        ? most
        : most + find(new Match.Without(new Match.Any(rest), commonest), null).size();
  }

  private PagedBits find(Match match, @Nullable Candidates among) throws IOException {
    PagedBits found = new PagedBits();
    add(match, among, found);
    return found;
  }

  private void add(Match match, @Nullable Candidates among, PagedBits found) throws IOException {
    if (match instanceof Match.Term term) {
      terms.forEach(term, PostingsEnum.NONE, postings -> add(postings, among, found));
    } else if (match instanceof Match.Any any) {
      for (Match part : any.parts()) {
        add(part, among, found);
      }
    } else if (match instanceof Match.All all) {
      found.take(common(all.parts(), among));
    } else if (match instanceof Match.Without without) {
      PagedBits rest = find(without.wanted(), among);
      if (!rest.isEmpty()) {
        rest.removeAll(find(without.unwanted(), new Candidates(rest)));
        found.take(rest);
      }
    } else if (match instanceof Match.Sequence sequence) {
      addSequence(sequence.words(), among, found);
    } else if (match instanceof Match.Between range) {
      terms.forEach(range, postings -> add(postings, among, found));
    } else if (match instanceof Match.During during) {
      terms.forEach(during, postings -> add(postings, among, found));
    } else if (match instanceof Match.Everything) {
      found.addBelow(segment.size());
    } else if (match instanceof Match.InSet set) {
      found.take(segment.documents(sets.apply(set.hits())));
    }
  }

  private static void add(DocIdSetIterator postings, @Nullable Candidates among, PagedBits found)
      throws IOException {
    if (among == null || postings.cost() <= (long) LEAP * among.count()) {
      found.addAll(postings);
      return;
    }
    for (int wanted = among.documents().next(0); wanted != PagedBits.END; ) {
      int document = postings.docID() < wanted ? postings.advance(wanted) : wanted;
      if (document == NO_MORE_DOCS) {
        return;
      }
      if (document == wanted) {
        found.add(document++);
      }
      wanted = among.documents().next(document);
    }
  }

  private PagedBits common(List<? extends Match> parts, @Nullable Candidates among)
      throws IOException {
    long[] rarestFirst = new long[parts.size()];
    for (int i = 0; i < rarestFirst.length; i++) {
      long estimate = estimate(parts.get(i));
      if (estimate == 0) {
        return new PagedBits();
      }
      rarestFirst[i] = Math.min(estimate, Integer.MAX_VALUE) << Integer.SIZE | i;
    }
    Arrays.sort(rarestFirst);
    PagedBits common = find(parts.get((int) rarestFirst[0]), among);
    if (among != null) {
      common.retainAll(among.documents());
    }
    for (int i = 1; i < rarestFirst.length && !common.isEmpty(); i++) {
      common.retainAll(find(parts.get((int) rarestFirst[i]), new Candidates(common)));
    }
    return common;
  }

  private void addSequence(List<Match.Term> words, @Nullable Candidates among, PagedBits found)
      throws IOException {
    boolean literal = true;
    for (Match.Term word : words) {
      literal &= word.pattern().isLiteral();
    }
    if (literal) {
      add(Phrases.literal(words, terms), among, found);
    } else {
      Phrases.addMasked(words, terms, segment.living(common(words, among)), found);
    }
  }

  /** About how many documents match; 0 only if none does. */
  private long estimate(Match match) throws IOException {
    if (match instanceof Match.Term term) {
      return term.pattern().isLiteral() ? frequency(term) : estimateMasked(term);
    } else if (match instanceof Match.Any any) {
      long sum = 0;
      for (Match part : any.parts()) {
        sum += estimate(part);
      }
      return sum;
    } else if (match instanceof Match.All all) {
      return least(all.parts());
    } else if (match instanceof Match.Sequence sequence) {
      return least(sequence.words());
    } else if (match instanceof Match.Without without) {
      return estimate(without.wanted());
    }
    return match instanceof Match.InSet set ? set.hits().size() : segment.size();
  }

  private long least(List<? extends Match> parts) throws IOException {
    long least = segment.size();
    for (int i = 0; i < parts.size() && least > 0; i++) {
      least = Math.min(least, estimate(parts.get(i)));
    }
    return least;
  }

  private int frequency(Match.Term literal) throws IOException {
    TermsEnum term = terms.exact(literal);
    return term == null ? 0 : term.docFreq();
  }

  /** A longer beginning is rarer, but no rarer than the field's average term. */
  private long estimateMasked(Match.Term term) throws IOException {
    Terms field = segment.terms(term.field());
    if (field.size() == 0) {
      return 0;
    }
    return Math.max(
        field.getSumDocFreq() / field.size(),
        field.getDocCount() / (1L + (long) Byte.SIZE * term.pattern().beginning().length()));
  }
}
