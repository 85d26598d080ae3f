package picaterm.store.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.store.PackedRecord;
import picaterm.store.Samples;
import picaterm.store.Version;
import picaterm.store.file.Checksummed;
import picaterm.store.file.Damage;

class VersionEntryTest {
  private static final VersionEntry.Head HEAD =
      new VersionEntry.Head(300, "1X", 9, new Version(2, Samples.CHANGE));

  @Property(tries = 200, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void anyRecordComesBackExactly(@ForAll("records") PicaRecord record) {
    VersionEntry entry = VersionEntry.read(bytes(record));
    assertThat(entry.head()).isEqualTo(HEAD);
    assertThat(entry.record()).contains(record);
  }

  @Test
  void theBytesAreThoseOfFormatOne() {
    String head = "ac02" + "043158" + "09" + "02" + "45" + "0a6572696b61" + "0831323530";
    String time = "80c783de0c" + "80cab5ee01";
    String fields = "01" + "f108" + "043030" + "01" + "61" + "04c3a4";
    byte[] content = bytes(Records.record("021A/00 $aä"));
    byte[] bytes = Checksummed.close(content, content.length);
    assertThat(HexFormat.of().formatHex(bytes)).isEqualTo(head + time + fields + "99603013");
  }

  @Test
  void everyFlippedBitIsNoticed() {
    byte[] content = bytes(Samples.titled("Faust"));
    byte[] bytes = Checksummed.close(content, content.length);
    for (int bit = 0; bit < 8 * bytes.length; bit++) {
      byte[] flipped = bytes.clone();
      flipped[bit / 8] ^= (byte) (1 << (bit % 8));
      assertThatThrownBy(() -> Checksummed.open(flipped)).isInstanceOf(Damage.class);
    }
  }

  @Provide
  Arbitrary<PicaRecord> records() {
    Arbitrary<Tag> tags =
        Combinators.combine(
                Arbitraries.integers().between(0, 299),
                Arbitraries.chars().range('@', 'Z'),
                Arbitraries.of("", "00", "01", "000", "001", "99", "999"))
            .as((digits, last, rest) -> new Tag("%03d%c".formatted(digits, last), rest));
    Arbitrary<String> values =
        Arbitraries.oneOf(
            Arbitraries.strings().ofMaxLength(80),
            Arbitraries.integers().between(0, 900).map("Bd. "::repeat),
            Arbitraries.of("", "?", "\0\n\u001E$ ", "\uD83D\uDCDA?", "a\uD83D", "\uDCDA\uD83D"));
    Arbitrary<Subfield> subfields =
        Combinators.combine(Arbitraries.of('0', '9', 'a', 'Z'), values).as(Subfield::new);
    return Combinators.combine(tags, subfields.list().ofMinSize(1).ofMaxSize(4))
        .as(Field::new)
        .list()
        .ofMaxSize(12)
        .map(PicaRecord::new);
  }

  private static byte[] bytes(PicaRecord record) {
    return VersionEntry.ofRecord(HEAD, new PackedRecord(record));
  }
}
