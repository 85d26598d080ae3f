package picaterm.search.index;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;
import picaterm.search.term.DaySpan;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/** Finds in one segment the terms that a part of a query means, and hands over their postings. */
record TermPostings(
    SegmentReader segment,
    Function<TermPattern, CompiledAutomaton> automata,
    BooleanSupplier cancelled) {

  /** Takes one term's postings, which are valid during the call. */
  interface Visitor {
    void visit(PostingsEnum postings) throws IOException;
  }

  /** The cursor on a term without wildcards, if the segment has it. */
  @Nullable TermsEnum exact(Match.Term term) throws IOException {
    QueryEvaluation.stopIf(cancelled);
    TermsEnum terms = segment.seeker(term.field());
    return terms != TermsEnum.EMPTY && terms.seekExact(new BytesRef(term.pattern().text()))
        ? terms
        : null;
  }

  /** {@code detail} is one of the flags of {@link PostingsEnum}. */
  void forEach(Match.Term term, int detail, Visitor visitor) throws IOException {
    TermPattern pattern = term.pattern();
    PostingsEnum postings = null;
    if (pattern.isLiteral()) {
      TermsEnum one = exact(term);
      if (one != null) {
        visit(one, null, detail, visitor);
      }
    } else if (pattern.isTruncated()) {
      TermsEnum terms = segment.seeker(term.field());
      BytesRef prefix = new BytesRef(pattern.beginning());
      for (BytesRef at = SegmentReader.first(terms, prefix);
          at != null && StringHelper.startsWith(at, prefix);
          at = terms.next()) {
        postings = visit(terms, postings, detail, visitor);
      }
    } else {
      TermsEnum matching = automata.apply(pattern).getTermsEnum(segment.terms(term.field()));
      while (matching.next() != null) {
        postings = visit(matching, postings, detail, visitor);
      }
    }
  }

  void forEach(Match.Between range, Visitor visitor) throws IOException {
    TermsEnum terms = segment.seeker(range.field());
    BytesRef last = new BytesRef(range.last());
    PostingsEnum postings = null;
    for (BytesRef at = SegmentReader.first(terms, new BytesRef(range.first()));
        at != null && at.compareTo(last) <= 0;
        at = terms.next()) {
      postings = visit(terms, postings, PostingsEnum.NONE, visitor);
    }
  }

  void forEach(Match.During during, Visitor visitor) throws IOException {
    TermsEnum spans = segment.terms(during.field()).iterator();
    PostingsEnum postings = null;
    for (BytesRef term = spans.next(); term != null; term = spans.next()) {
      DaySpan span = DaySpan.ofTerm(term.utf8ToString());
      if (span.first() > during.days().last()) {
        return;
      }
      if (span.last() >= during.days().first()) {
        postings = visit(spans, postings, PostingsEnum.NONE, visitor);
      }
    }
  }

  private PostingsEnum visit(
      TermsEnum term, @Nullable PostingsEnum reused, int detail, Visitor visitor)
      throws IOException {
    QueryEvaluation.stopIf(cancelled);
    PostingsEnum postings = term.postings(reused, detail);
    visitor.visit(postings);
    return postings;
  }
}
