package picaterm.store.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static picaterm.Fuzzing.oneOf;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.Fuzzing;
import picaterm.exchange.Sample;
import picaterm.record.PicaRecord;
import picaterm.store.PackedRecord;
import picaterm.store.Samples;
import picaterm.store.Version;
import picaterm.store.file.Damage;
import picaterm.store.file.Disk;
import picaterm.store.file.FileHeader;
import picaterm.store.file.Pages;
import picaterm.store.file.RedoFile;
import picaterm.text.Refusal;

class StoredBytesFuzzTest {
  /** Numbers that would be harmful as a length or count, and bytes that continue a number. */
  private static final List<byte[]> PIECES =
      Stream.of(0L, 1L, 127L, 1L << 20, 1L << 28, (1L << 31) - 2, 1L << 32, Long.MAX_VALUE, -1L)
          .map(number -> new Packer(10).number(number).toBytes())
          .toList();

  /** Far more than any entry here can inflate to, and far less than a damaged length asks for. */
  private static final long MOST_ALLOCATED = 32 << 20;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @Test
  void anEntryIsDamageOrReadsAsSomethingThatPacksTheSameAgain() {
    List<PicaRecord> sample = Sample.records();
    Fuzzing.run(
        5000,
        random -> Fuzzing.mutated(random, entry(random, sample), PIECES),
        bytes -> {
          long before = threads.getCurrentThreadAllocatedBytes();
          VersionEntry entry;
          Optional<PicaRecord> record;
          try {
            entry = VersionEntry.read(bytes);
            record = entry.record();
          } catch (Damage named) {
            return;
          } finally {
            assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                .isLessThan(MOST_ALLOCATED);
          }
          VersionEntry again =
              VersionEntry.read(
                  record
                      .map(fields -> VersionEntry.ofRecord(entry.head(), new PackedRecord(fields)))
                      .orElseGet(() -> VersionEntry.ofDeletion(entry.head())));
          assertThat(again.head()).isEqualTo(entry.head());
          assertThat(again.record()).isEqualTo(record);
        });
  }

  @Test
  void aLengthBeyondTheBytesIsDamageAndNoAllocation() {
    long huge = Integer.MAX_VALUE - 16;
    for (Packer body :
        List.of(
            new Packer(8).octet(2).number(huge).octet(0),
            new Packer(8).octet(1).number(2).number(huge),
            new Packer(8).octet(1).number(2).number(1).octet('a').number(1L << 33))) {
      assertThatThrownBy(() -> RecordCodec.read(body.toBytes())).isInstanceOf(Damage.class);
    }
  }

  @Test
  void aHeaderIsRefusedOrIsTheOneThatWasWritten() {
    FileHeader header = new FileHeader(new UUID(11, 31), 7, 1 << 20);
    Path file = Path.of("store.db");
    Fuzzing.run(
        2000,
        random -> {
          byte[] page = header.toPage();
          byte[] start = Fuzzing.mutated(random, Arrays.copyOf(page, 64), PIECES);
          System.arraycopy(start, 0, page, 0, start.length);
          return random.nextInt(10) == 0 ? start : page;
        },
        page -> {
          try {
            assertThat(FileHeader.parse(page, file)).isEqualTo(header);
          } catch (Refusal refusal) {
            assertThat(refusal).hasMessageContaining("store.db");
          }
        });
  }

  @Test
  void aRedoFileGivesTheWholeCommitOrNothing(@TempDir Path folder) throws IOException {
    NavigableMap<Integer, byte[]> pages = new TreeMap<>();
    for (int index : new int[] {0, 3, 4}) {
      pages.put(index, new byte[Pages.SIZE]);
      new Random(index).nextBytes(pages.get(index));
    }
    Path file = folder.resolve(RedoFile.NAME);
    try (RedoFile redo = new RedoFile(folder, Disk::real)) {
      redo.write(pages);
      byte[] sound = Files.readAllBytes(file);
      Fuzzing.run(
          500,
          random -> {
            byte[] bytes = Fuzzing.mutated(random, sound, PIECES);
            if (bytes.length > Integer.BYTES && random.nextInt(4) == 0) {
              bytes[random.nextInt(Integer.BYTES)] = (byte) random.nextInt(256);
            }
            return bytes;
          },
          bytes -> {
            Files.write(file, bytes);
            NavigableMap<Integer, byte[]> read = redo.read();
            if (!read.isEmpty()) {
              assertThat(read).containsExactlyEntriesOf(pages);
            }
          });
    }
  }

  /** A deletion, a record as it is, or one that is long enough to be deflated. */
  private static byte[] entry(Random random, List<PicaRecord> sample) {
    VersionEntry.Head head =
        new VersionEntry.Head(7, "9900000110", 4711, new Version(2, Samples.CHANGE));
    return switch (random.nextInt(4)) {
      case 0 -> VersionEntry.ofDeletion(head);
      case 1 ->
          VersionEntry.ofRecord(head, new PackedRecord(Samples.titled("Moos \uD800".repeat(999))));
      default -> VersionEntry.ofRecord(head, new PackedRecord(oneOf(random, sample)));
    };
  }
}
