package picaterm.search.term;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.util.VersionInfo;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FoldingTest {
  @Test
  void theIndexIsStampedWithTheReleaseOfIcuThatIsInUse() {
    assertThat(VersionInfo.getInstance(Folding.ICU_VERSION)).isEqualTo(VersionInfo.ICU_VERSION);
  }

  /** A scan makes a query from each folded term, which is folded once more. */
  @Test
  void aFoldedLetterStaysAsItIs() {
    assertThat(
            IntStream.range(0x80, 0x20000)
                .filter(Character::isLetterOrDigit)
                .mapToObj(Character::toString)
                .filter(letter -> !Folding.fold(Folding.fold(letter)).equals(Folding.fold(letter))))
        .isEmpty();
  }
}
