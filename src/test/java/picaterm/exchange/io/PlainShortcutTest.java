package picaterm.exchange.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.exchange.Entry;
import picaterm.exchange.Exchange;
import picaterm.exchange.Format;
import picaterm.exchange.ReadOptions;
import picaterm.exchange.RecordReader;
import picaterm.exchange.RecordWriter;
import picaterm.text.Language;
import picaterm.text.Refusal;

class PlainShortcutTest {
  private static final String RECORD =
      "003@ ‡0%d¶021A ‡aNur 5 $ für Ω, € und 𝄞‡h¶028C/01 ‡a$¶209A/001 ‡aX 1‡x00¶\n";

  /** Bytes that mean something to the format or to UTF-8. */
  private static final int[] TELLING = {
    0, '\t', '\n', '\r', 0x1A, 0x1D, 0x1E, 0x1F, ' ', '$', '/', '0', '3', '@', 'a', 0x7F, 0x80,
    0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC2, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xF5, 0xFF
  };

  private record Outcome(String output, List<String> faults, int copied) {}

  @Test
  void takesNearlyAllOfASoundFile() throws IOException {
    assertThat(sameEitherWay(file(RECORD, 5000)).copied()).isGreaterThan(4000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void writesAndRefusesWhatTheParserWouldInADamagedFile(int seed) throws IOException {
    Random random = new Random(seed);
    byte[] file = file(RECORD, 8000);
    for (int i = 0; i < 5000; i++) {
      file[1000 + random.nextInt(file.length - 1000)] =
          (byte) TELLING[random.nextInt(TELLING.length)];
    }
    Outcome outcome = sameEitherWay(file);
    assertThat(outcome.copied()).isGreaterThan(2000);
    assertThat(outcome.faults()).hasSizeGreaterThan(1000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "003@ ‡01¶003@/01 ‡02¶\n",
        "003@ ‡01¶021A ‡aohne Ende",
        "003@ ‡01¶",
        "003@ ‡01¶\r\n",
        "\n\n",
        "\uFEFF003@ ‡01¶\n"
      })
  void leavesAnOddLastLineToTheParser(String last) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(file(RECORD, 2000));
    file.writeBytes(Exchange.bytes(last));
    assertThat(sameEitherWay(file.toByteArray()).copied()).isPositive();
  }

  @Test
  void leavesAFileThatTurnsOutToBeWindows1252AndALineBeyondItsBuffer() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(file("003@ ‡0%d¶021A ‡aBrief¶\n", 9000));
    file.writeBytes(Exchange.bytes("003@ ‡01¶021A ‡a" + "$".repeat(200_000) + "¶\n"));
    file.writeBytes("003@ \u001F02\u001E021A \u001FaGrüße\u001E\n".getBytes(ISO_8859_1));
    file.writeBytes(file(RECORD, 1));
    assertThat(sameEitherWay(file.toByteArray()).copied()).isPositive();
  }

  @Test
  void tellsOfATruncatedGzipAfterAllThatCameBefore() throws IOException {
    byte[] packed = Exchange.gzip(file(RECORD, 9000));
    Outcome outcome = sameEitherWay(Arrays.copyOf(packed, packed.length * 3 / 4));
    assertThat(outcome.faults()).singleElement().asString().contains("gzip");
  }

  private static byte[] file(String record, int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(record.formatted(i));
    }
    return Exchange.bytes(text.toString());
  }

  private static Outcome sameEitherWay(byte[] file) throws IOException {
    Outcome parsed = convert(file, false);
    Outcome copied = convert(file, true);
    assertThat(copied.faults()).isEqualTo(parsed.faults());
    assertThat(copied.output()).isEqualTo(parsed.output());
    return copied;
  }

  private static Outcome convert(byte[] file, boolean shortcut) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RecordWriter writer = Exchange.writer(Format.PLAIN, out);
    RecordReader reader =
        new RecordReader(
            "f", new ByteArrayInputStream(file), ReadOptions.of(Optional.of(Format.NORMALIZED)));
    List<String> faults = new ArrayList<>();
    int copied = 0;
    try {
      for (Optional<Entry> next = reader.next(); next.isPresent(); next = reader.next()) {
        Entry entry = next.get();
        entry
            .faults()
            .forEach(fault -> faults.add(Language.ENGLISH.say(entry.describe("f", fault))));
        try {
          if (entry.record().isPresent()) {
            writer.write(entry.record().get());
          }
        } catch (Refusal unfit) {
          faults.add(Language.ENGLISH.say(unfit.reason()));
        }
        for (int taken; shortcut && (taken = reader.copyTo(writer)) > 0; ) {
          copied += taken;
        }
      }
    } catch (Refusal refusal) {
      faults.add(Language.ENGLISH.say(refusal.reason()));
    }
    return new Outcome(out.toString(ISO_8859_1), faults, copied);
  }
}
