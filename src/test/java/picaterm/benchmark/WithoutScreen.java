package picaterm.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import picaterm.catalog.Catalog;
import picaterm.search.Browser;
import picaterm.search.Hits;
import picaterm.search.Scope;
import picaterm.search.SearchContext;
import picaterm.text.Progress;

/** The searches as Zebra answers them: the count and the first 16 records, with nothing drawn. */
record WithoutScreen(Bench bench) {
  private static final int SHOWN = 16;
  private static final SearchContext CONTEXT =
      new SearchContext(set -> Optional.empty(), Scope.ALL, 1, () -> false);

  void measure() {
    try (Catalog catalog =
        Catalog.open(bench.folder().resolve("catalog"), Clock.systemUTC(), Progress.NONE)) {
      for (Question question : Question.values()) {
        Random random = new Random(1);
        List<Double> times = new ArrayList<>();
        int answered = 0;
        for (int i = 0; i < 2 * Question.COUNT; i++) {
          String terms = question.ask(random, false).split(" ", 2)[1];
          long begun = System.nanoTime();
          answered += question == Question.SCAN ? scan(catalog, terms) : find(catalog, terms);
          times.add((System.nanoTime() - begun) / 1e6);
        }
        assertThat(answered).isPositive();
        Bench.report(question + ", not drawn", times.subList(Question.COUNT, times.size()));
      }
    }
  }

  private static int find(Catalog catalog, String query) {
    Hits hits = catalog.find(query, CONTEXT);
    return hits.stream().limit(SHOWN).mapToObj(catalog::get).toList().size();
  }

  private static int scan(Catalog catalog, String terms) {
    String[] words = terms.split(" ", 2);
    Browser browser = catalog.browser(CONTEXT);
    return browser.from(browser.key(words[0]).orElseThrow(), words[1], SHOWN).size();
  }
}
