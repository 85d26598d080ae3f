package picaterm.search.order;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;

class CollationTest {
  private static final List<String> PIECES =
      List.of(
          "a", "B", "ä", "o", "Ø", "l", "Ł", "đ", "d", "s", "ß", "č", "z", "2", "10", "007", "a b",
          "и", "Й", "к", "ё", "е", "я", "я а", "α", "Ω", "א", "ך", "ת", "ب", "م", "中", "ə", "e",
          "f");

  @Test
  void theOrderOfLettersIsThatOfIcusGermanCollator() {
    RuleBasedCollator icu = (RuleBasedCollator) Collator.getInstance(ULocale.GERMAN);
    icu.setStrength(Collator.PRIMARY);
    icu.setNumericCollation(true);
    Random random = new Random(16);
    for (int i = 0; i < 5000; i++) {
      String start = text(random);
      String one = start + text(random);
      String other = start + text(random);
      int expected = icu.compare(one, other);
      if (expected != 0) {
        assertThat(Integer.signum(key(one).compareTo(key(other))))
            .as("%s, %s", one, other)
            .isEqualTo(expected);
      }
    }
  }

  private static BytesRef key(String text) {
    return new Collation().words(text);
  }

  private static String text(Random random) {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
