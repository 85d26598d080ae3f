package picaterm.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;

/** Files that are long enough for several threads to work on them. The records are made up. */
class RecordOrderTest {
  private static final int RECORDS = 1500;
  private static final String PADDING = " und Farn".repeat(20);

  @TempDir Path home;

  @Test
  void recordsKeepTheirOrderAndAreCountedThrough() {
    Shell.Result marc = convert(titles(number -> "\u001E099Z \u001Fax"), "marc21");
    assertThat(marc.err()).contains("099Z: " + RECORDS);
    String pica3 = convert(marc.out(), "pica3").out();
    List<Integer> all = IntStream.rangeClosed(1, RECORDS).boxed().toList();
    assertThat(numbers("4000 Moos (\\d+)", pica3)).isEqualTo(all);
    assertThat(numbers("TTL: (\\d+)", pica3)).isEqualTo(all);
  }

  @Test
  void messagesOfReaderAndWriterComeInTheOrderOfTheRecords() {
    Shell.Result result =
        convert(
            titles(number -> number % 100 == 50 ? "\t" : number % 100 == 51 ? "\u001Eno tag" : ""),
            "marc21");
    assertThat(numbers("nr(\\d+)", result.err())).hasSize(2 * RECORDS / 100).isSorted();
    assertThat(result.exit()).isOne();
  }

  @Test
  void whatHasBeenReadIsConvertedBeforeAPipeIsWaitedFor() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AtomicInteger writtenWhenWaiting = new AtomicInteger();
    InputStream waiting =
        new InputStream() {
          @Override
          public int read() {
            writtenWhenWaiting.compareAndSet(0, out.size());
            return -1;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return read();
          }
        };
    InputStream pipe = new SequenceInputStream(new ByteArrayInputStream(marc()), waiting);
    new Shell(home).call(pipe, out, "convert", "--to", "marcxml");
    int outputBuffer = 1 << 16;
    assertThat(writtenWhenWaiting.get())
        .isGreaterThan(Math.max(0, out.size() - outputBuffer - 2000));
  }

  @Test
  void aClosedOutputEndsTheRunQuietlyAlsoWhileThePipeIsDry() {
    InputStream trickling =
        new ByteArrayInputStream(marc()) {
          @Override
          public synchronized int available() {
            return 0;
          }

          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, Math.min(length, 1000));
          }
        };
    Shell.Result result =
        new Shell(home).call(trickling, Shell.failing("Broken pipe"), "convert", "--to", "pica3");
    assertThat(result).isEqualTo(new Shell.Result(0, "", ""));
  }

  private byte[] marc() {
    return convert(titles(number -> ""), "marc21").out().getBytes(UTF_8);
  }

  private Shell.Result convert(String in, String format) {
    return new Shell(home).pipe(in, "convert", "--to", format);
  }

  private static String titles(IntFunction<String> ending) {
    return IntStream.rangeClosed(1, RECORDS)
        .mapToObj(
            number ->
                "002@ \u001F0Aau\u001E003@ \u001F0nr%d\u001E021A \u001FaMoos %d%s%s\u001E\n"
                    .formatted(number, number, PADDING, ending.apply(number)))
        .collect(Collectors.joining());
  }

  private static List<Integer> numbers(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> Integer.parseInt(match.group(1)))
        .toList();
  }
}
