package picaterm.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnicodeTest {
  @Test
  void whatIsPlainlyDecomposedIsLeftAloneByTheNormalizer() {
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      for (String text : List.of("u" + (char) c, "u\u0308" + (char) c, (char) c + "\u0323")) {
        if (Unicode.isPlainlyDecomposed(text)) {
          assertThat(Normalizer.normalize(text, Normalizer.Form.NFKD)).isEqualTo(text);
        }
      }
    }
    assertThat(Unicode.isPlainlyDecomposed("„Gro\u0308ße“ – 1")).isTrue();
  }
}
