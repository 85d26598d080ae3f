package picaterm.search.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import picaterm.search.term.IndexField;

/** Finds the terms that a mistyped word may have meant. Swapping two letters is one edit. */
final class NearTerms {
  private record Found(String field, String term, float likeness) {}

  private final String word;
  private final int edits;

  NearTerms(String word, int edits) {
    this.word = word;
    this.edits = edits;
  }

  /** The closest and then the commonest first. */
  List<String> in(List<SegmentReader> segments, List<IndexField> indexFields, int count)
      throws IOException {
    // Making the automata costs more than using them, so all fields with one prefix share them.
    Map<String, Spellings> byPrefix = new HashMap<>();
    List<Spellings> spellings = new ArrayList<>();
    for (IndexField indexField : indexFields) {
      spellings.add(byPrefix.computeIfAbsent(indexField.prefix(), any -> spellings(indexField)));
    }
    Map<Found, Integer> frequencies = new ConcurrentHashMap<>();
    TwoThreads.forEach(
        segments,
        segment -> {
          for (int i = 0; i < spellings.size(); i++) {
            gather(segment, indexFields.get(i), spellings.get(i), frequencies);
          }
        });
    double documents = segments.stream().mapToInt(SegmentReader::size).sum();
    Map<String, Double> scores = new HashMap<>();
    frequencies.forEach(
        (found, frequency) ->
            scores.merge(found.term(), found.likeness() + frequency / documents / 100, Math::max));
    return scores.entrySet().stream()
        .sorted(
            Map.Entry.<String, Double>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .limit(count)
        .toList();
  }

  private void gather(
      SegmentReader segment, IndexField field, Spellings spellings, Map<Found, Integer> frequencies)
      throws IOException {
    TermsEnum near = spellings.byEdits().get(edits - 1).getTermsEnum(segment.terms(field.field()));
    for (BytesRef term = near.next(); term != null; term = near.next()) {
      String text = term.utf8ToString();
      frequencies.merge(
          new Found(
              field.field() + field.prefix(),
              text.substring(field.prefix().length()),
              spellings.likeness(term, text)),
          near.docFreq(),
          Integer::sum);
    }
  }

  private Spellings spellings(IndexField indexField) {
    String stored = indexField.stored(word);
    LevenshteinAutomata levenshtein =
        new LevenshteinAutomata(stored.substring(indexField.prefix().length()), true);
    List<CompiledAutomaton> byEdits = new ArrayList<>();
    for (int most = 1; most <= edits; most++) {
      byEdits.add(
          new CompiledAutomaton(levenshtein.toAutomaton(most, indexField.prefix()), true, false));
    }
    return new Spellings(stored, byEdits);
  }

  /** A term as the index would hold it, and what lies within one edit of it and within two. */
  private record Spellings(String stored, List<CompiledAutomaton> byEdits) {
    /** 1 less the edits for each letter of the shorter of the two. */
    float likeness(BytesRef term, String text) {
      if (text.equals(stored)) {
        return 1;
      }
      float edits = byEdits.get(0).runAutomaton.run(term.bytes, term.offset, term.length) ? 1 : 2;
      return 1 - edits / Math.min(letters(text), letters(stored));
    }

    private static int letters(String text) {
      return text.codePointCount(0, text.length());
    }
  }
}
