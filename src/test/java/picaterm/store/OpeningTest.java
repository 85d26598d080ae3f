package picaterm.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static picaterm.store.Samples.CHANGE;
import static picaterm.store.Samples.save;
import static picaterm.store.Samples.titled;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.ChildJvm;
import picaterm.store.file.DataFile;
import picaterm.store.file.FolderLock;
import picaterm.store.file.RedoFile;
import picaterm.text.Refusal;

class OpeningTest {
  @TempDir Path folder;
  private Path file;
  private byte[] bytes;

  /** The second process. */
  public static void main(String[] arguments) {
    try (Store store = Store.open(Path.of(arguments[0]))) {
      System.out.print("saved as " + save(store, "3", titled("Drei")).number());
    } catch (Refusal e) {
      System.out.print(e.getMessage());
    }
  }

  @BeforeEach
  void create() throws IOException {
    Store.create(
            folder,
            first -> {
              first.put("118540238", titled("Faust"), CHANGE);
              first.put("2", titled("Egmont"), CHANGE);
            })
        .close();
    file = folder.resolve(DataFile.NAME);
    bytes = Files.readAllBytes(file);
  }

  @Test
  void aSecondOpenIsRefusedAndLeavesTheLockAgainstOtherProcesses() throws Exception {
    try (Store store = Store.open(folder)) {
      assertRefused("in use");
      assertThat(secondProcess(folder)).contains(folder + " is in use");
      assertThat(save(store, "3", titled("Drei")).number()).isEqualTo(3);
    }
  }

  @Test
  void aProcessThatSavesPrintsNoWarningAndNeedsNoTempFolder() throws Exception {
    assertThat(secondProcess(folder.resolve("no-such-temp-folder"))).isEqualTo("saved as 3");
  }

  @Test
  void aNewerFormatIsRefusedBeforeAnythingIsWritten() throws IOException {
    bytes[11] = 2;
    Files.write(file, bytes);
    Files.delete(folder.resolve(FolderLock.NAME));
    Files.delete(folder.resolve(RedoFile.NAME));
    assertRefused("format 2 from a newer picaterm");
    assertThat(file).hasBinaryContent(bytes);
    assertThat(folder.toFile().list()).containsOnly(DataFile.NAME);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 30, 4096, 1_500_000})
  void aTruncatedFileIsRefused(int length) throws IOException {
    Files.write(file, Arrays.copyOf(bytes, length));
    assertRefused("cut short");
    Files.write(file, bytes);
    Store.open(folder).close();
  }

  @Test
  void aForeignFileIsRefused() throws IOException {
    Files.writeString(file, "003@ $0123\n");
    assertRefused("not a picaterm catalogue");
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 4096})
  void aDamagedHeaderIsRefused(int position) throws IOException {
    bytes[position] ^= 1;
    Files.write(file, bytes);
    assertRefused("is damaged");
  }

  @Test
  void aDamagedRecordIsNamedAndTheOthersStayReadable() throws IOException {
    bytes[new String(bytes, ISO_8859_1).indexOf("Faust")] = 'P';
    Files.write(file, bytes);
    try (Store store = Store.open(folder)) {
      assertThatThrownBy(() -> store.get(1)).hasMessageContaining("Record 118540238 is damaged");
      assertThatThrownBy(() -> store.get("118540238")).hasMessageContaining("Record 118540238");
      assertThat(store.get(2).orElseThrow().record()).isEqualTo(titled("Egmont"));
    }
  }

  @Test
  void aDamagedTreeIsReportedAndHidesNoRecord() throws IOException {
    StringBuilder key = new StringBuilder();
    // MapDB packs each character of a key, and marks the last byte of each.
    "118540238".chars().forEach(digit -> key.append((char) (digit | 0x80)));
    String damaged = new String(bytes, ISO_8859_1).replace(key, key.substring(1) + key.charAt(0));
    Files.writeString(file, damaged, ISO_8859_1);
    assertThatThrownBy(
            () -> {
              try (Store store = Store.open(folder)) {
                store.get("118540238");
              }
            })
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("is damaged");
  }

  @Test
  void createNeverOverwritesAndOpenNeverCreates() {
    assertThatThrownBy(() -> Store.create(folder)).hasMessageContaining("already");
    assertThatThrownBy(() -> Store.create(file)).hasMessageContaining("needs a folder");
    assertThatThrownBy(() -> Store.open(folder.resolve("x"))).hasMessageContaining("no catalogue");
    assertThat(folder.resolve("x")).doesNotExist();
    assertThat(file).hasBinaryContent(bytes);
  }

  private String secondProcess(Path temp) throws Exception {
    ProcessBuilder builder = ChildJvm.of(OpeningTest.class, folder.toString());
    builder.command().add(1, "-Djava.io.tmpdir=" + temp);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private void assertRefused(String reason) {
    assertThatThrownBy(() -> Store.open(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(folder.toString())
        .hasMessageContaining(reason);
  }
}
