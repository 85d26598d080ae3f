package picaterm.record.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class RecordTypeTest {
  @Test
  void eachQuestionHoldsForExactlyItsTypes() {
    holdsFor(RecordType::isAuthority, "T.*");
    holdsFor(RecordType::isTitle, "[^T].*");
    holdsFor(RecordType::isArchive, "[HDLVQhdlvq].*");
    holdsFor(RecordType::isContinuing, "[^HDLVQhdlvq][bd].*");
    holdsFor(RecordType::isSerial, "[^HDLVQhdlvq][bdp].*");
    holdsFor(RecordType::isMultipart, ".[cE].*");
    holdsFor(RecordType::isWhole, ".[bcdEp].*|[QV].*");
    holdsFor(RecordType::isFromZdb, "...z");
    holdsFor(RecordType::isItem, ".a.*");
    holdsFor(RecordType::isEstate, "[Qq]d.*");
    holdsFor(RecordType::isEstateMaterial, "[Qq].*");
    holdsFor(RecordType::isHeading, "[HDLVQhdlvq]u.*");
    holdsFor(RecordType::groupsItems, "[HDLVQhdlvq][ud].*");
    holdsFor(RecordType::contradictsEstate, "[Qq]a.*|[HDLhdl]d.*");
    holdsFor(RecordType::isPerson, "Tp.*");
    holdsFor(RecordType::isPersonOrName, "T[pn].*");
    holdsFor(RecordType::isPlace, "Tg.*");
    holdsFor(RecordType::isSubject, "Ts.*");
    holdsFor(RecordType::isWork, "Tu.*");
    holdsFor(RecordType::isReference, "T..e");
  }

  @Test
  void aShortTypeHasEmptyPositions() {
    RecordType type = new RecordType("T");
    assertThat(type.kind()).isEqualTo("T");
    assertThat(type.status()).isEmpty();
    assertThat(type.position(2)).isEqualTo(' ');
    assertThat(type.entity()).isEqualTo('s');
    assertThat(type.hasKindOf(type)).isFalse();
  }

  private static void holdsFor(Predicate<RecordType> question, String types) {
    List<String> all = new ArrayList<>(List.of(""));
    for (char first : "AOTHDLVQhdlvq".toCharArray()) {
      all.add(String.valueOf(first));
      for (char second : "abcdEfFgnpsu".toCharArray()) {
        for (String rest : List.of("", "x", "1e", "vz", "1ez", "vze")) {
          all.add(String.valueOf(first) + second + rest);
        }
      }
    }
    assertThat(all.stream().filter(code -> question.test(new RecordType(code))).toList())
        .as(types)
        .isEqualTo(all.stream().filter(Pattern.compile(types).asMatchPredicate()).toList());
  }
}
