package picaterm.search.query;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.Fuzzing.oneOf;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.Fuzzing;
import picaterm.exchange.Sample;
import picaterm.search.QueryFault;
import picaterm.search.SearchKey;
import picaterm.search.Shelf;
import picaterm.text.Language;
import picaterm.text.Progress;

class QueryFuzzTest {
  private static final List<String> TERMS =
      List.of(
          ("amsel|ida|amsel, ida|brief|bücher|a|1933|1933-1945|1990-|-1950|195X|0|99999999999|"
                  + "01.03.1933-31.12.1933|31.02.1933|00.00.0000|9900000110|978-3-16-148410-0|"
                  + "EB 2026/17-A|Tp1|1131|021A|s1|s0|s99999999999|東京|𠮷|ß|İ")
              .split("\\|", -1));
  private static final List<String> OPERATORS =
      List.of("und", "oder", "nicht", "and", "or", "not", "&", "|", "hat");
  private static final List<String> SIGNS =
      List.of(
          "(", ")", "\"", "?", "*", "!", "#", "[", "]", "[a-z]", "[z-a]", "[^", "\\", "-", ",", "/",
          ".", ":", "=", "$", "@", "'", "\t", "\0", "\u00A0", "\u0308", "\uD800", "\uFFFF");

  @Test
  void aQueryGivesHitsThatObeyTheOperatorsOrAFaultWithItsPlace(@TempDir Path folder) {
    try (Shelf shelf = new Shelf(folder)) {
      shelf.put(Sample.records());
      shelf.index.catchUp(Progress.NONE);
      shelf.sets.put(1, shelf.hits("per amsel"));
      List<String> keys = shelf.index.keys().stream().map(SearchKey::name).toList();
      Fuzzing.run(3000, random -> query(random, keys), query -> check(shelf, query));
    }
  }

  private static void check(Shelf shelf, String query) {
    List<String> found;
    try {
      found = shelf.find(query);
    } catch (QueryFault fault) {
      assertThat(fault.position()).isBetween(0, query.length());
      for (Language language : Language.values()) {
        assertThat(language.say(fault.reason())).isNotBlank().doesNotContain("Exception");
      }
      return;
    }
    assertThat(found).doesNotHaveDuplicates();
    // A backslash at the end would make the bracket text.
    if (!query.endsWith("\\")) {
      // A key holds until the next one, so the second copy must begin with the usual key again.
      String term = "(all nirgends oder (" + query + "))";
      assertThat(shelf.find(term + " oder " + term)).isEqualTo(found);
      assertThat(shelf.find(term + " nicht " + term)).isEmpty();
    }
  }

  /** Keys, terms and operators in the order of the grammar, with signs strewn in anywhere. */
  private static String query(Random random, List<String> keys) {
    StringBuilder query = new StringBuilder();
    for (int terms = random.nextInt(3); terms >= 0; terms--) {
      query.append(random.nextInt(5) > 0 ? oneOf(random, keys) + " " : "");
      query.append(oneOf(random, TERMS));
      query.append(random.nextInt(4) == 0 ? " " + oneOf(random, TERMS) : "");
      query.append(terms > 0 ? " " + oneOf(random, OPERATORS) + " " : "");
    }
    for (int signs = random.nextInt(4); signs > 0; signs--) {
      int times = random.nextInt(20) == 0 ? random.nextInt(25) : 1;
      query.insert(random.nextInt(query.length() + 1), oneOf(random, SIGNS).repeat(times));
    }
    return query.toString();
  }
}
