package picaterm.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.exchange.Exchange.bytes;
import static picaterm.exchange.Exchange.gzip;
import static picaterm.exchange.Exchange.records;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.cli.Shell;

class PackedFilesTest {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Packed(String name, byte... content) {}

  private static final Packed ONE = new Packed("a.plain", bytes("003@ $01\n021A $aMühle\n"));
  private static final Packed TWO = new Packed("b.plain", bytes("003@ $02\n"));

  @TempDir Path home;

  @Test
  void eachFileOfAZipHasItsOwnFormatAndEncoding() throws IOException {
    Shell.Result result =
        convert(
            zip(
                new Packed("titel/"),
                ONE,
                new Packed("__MACOSX/._a.plain", new byte[9]),
                new Packed("../\033[2J.ris", bytes("TY  - BOOK\n")),
                new Packed("b.txt", "0100 2\r\n4000 Öl\r\n".getBytes(ISO_8859_1)),
                new Packed("c.gz", gzip(bytes("003@ ‡03¶\n"))),
                new Packed("d.zip", zip(ONE)),
                new Packed("e.bz2", bz2(bytes("[[\"003@\",null,\"0\",\"4\"]]")))));
    assertThat(result.out())
        .isEqualTo("003@ $01\n021A $aMühle\n\n003@ $02\n021A $aÖl\n\n003@ $03\n\n003@ $04\n");
    assertThat(result.err())
        .contains("[2J.ris: the format RIS", "f/b.txt", "f/d.zip: an archive inside")
        .doesNotContain("\033", "MACOSX");
    assertThat(result.exit()).isOne();
  }

  @ParameterizedTest
  @CsvSource({"out.plain.bz2, BZh", "out.plain.ZIP, PK"})
  void anOutputIsCompressedAsItsNameSays(String name, String signature) throws IOException {
    Shell shell = new Shell(home);
    shell.pipe("003@ $02\n", "convert", "--to", "plain", "-o", shell.path(name));
    byte[] file = Files.readAllBytes(Path.of(shell.path(name)));
    assertThat(new String(file, ISO_8859_1)).startsWith(signature);
    assertThat(convert(file).out()).isEqualTo("003@ $02\n");
  }

  @Test
  void bz2MembersMayFollowEachOther() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(bz2(bytes("003@ ‡01¶\n")));
    file.writeBytes(bz2(bytes("003@ ‡02¶\n")));
    assertThat(convert(file.toByteArray()).out()).isEqualTo("003@ $01\n\n003@ $02\n");
  }

  @Test
  void aFileThatIsCutOffAnywhereIsAnError() throws IOException {
    assertThat(convert(zip(ONE, TWO))).returns(0, Shell.Result::exit);
    for (byte[] whole : new byte[][] {zip(ONE, TWO), bz2(ONE.content())}) {
      for (int length = 31; length < whole.length; length += 7) {
        assertThat(convert(Arrays.copyOf(whole, length)).err()).contains("file is incomplete");
      }
    }
  }

  @Test
  void aWrongChecksumAPasswordAndAnEmptyZipAreNamed() throws IOException {
    byte[] file = zip(ONE);
    file[new String(file, ISO_8859_1).indexOf("PK\7\b") + 4] ^= 1;
    assertThat(convert(file).err()).contains("the zip file is damaged");
    file[6] |= 1;
    assertThat(convert(file).err()).containsOnlyOnce("encrypted");
    assertThat(convert(zip()).err()).contains("holds no file");
  }

  @Test
  void unpackingStopsWhereItIsOutOfAllProportion() throws IOException {
    assertThat(convert(zip(new Packed("zeros", new byte[55_000_000]), ONE)).err())
        .contains("over 500 times");
  }

  @Test
  void scriptsAndLibraryCallsTakeAZipOfOneFile() throws IOException {
    assertThat(records(zip(ONE))).isEqualTo(records(ONE.content()));
    Packed script = new Packed("s", "f per amsel\n".getBytes(UTF_8));
    assertThat(call("run", zip(script)).exit()).isZero();
    assertThat(call("run", zip(script, ONE)).err()).contains("\"a.plain\" was not read");
  }

  private Shell.Result convert(byte[] file) throws IOException {
    return call("convert", file, "--to", "plain");
  }

  private Shell.Result call(String subcommand, byte[] file, String... options) throws IOException {
    String[] words = {subcommand, "--lang", "en", Files.write(home.resolve("f"), file).toString()};
    return new Shell(home)
        .call(Stream.of(words, options).flatMap(Stream::of).toArray(String[]::new));
  }

  private static byte[] zip(Packed... files) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Packed file : files) {
        zip.putNextEntry(new ZipEntry(file.name()));
        zip.write(file.content());
      }
    }
    return out.toByteArray();
  }

  private static byte[] bz2(byte[] content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream packed = new BZip2CompressorOutputStream(out)) {
      packed.write(content);
    }
    return out.toByteArray();
  }
}
