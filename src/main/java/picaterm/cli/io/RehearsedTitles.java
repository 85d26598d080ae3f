package picaterm.cli.io;

import com.google.common.hash.Hashing;
import java.util.Arrays;
import picaterm.record.Idn;

/**
 * The numbers of the records that a dry run has read, eight bytes for each. It stores nothing, so
 * only this tells it whether a holdings record would find its title.
 */
final class RehearsedTitles {
  private long[] fingerprints = new long[16];
  private int count;
  private boolean sorted;

  void add(String number) {
    if (count == fingerprints.length) {
      fingerprints = Arrays.copyOf(fingerprints, count + count / 2);
    }
    fingerprints[count++] = fingerprint(number);
    sorted = false;
  }

  boolean contains(String number) {
    if (!sorted) {
      Arrays.sort(fingerprints, 0, count);
      sorted = true;
    }
    return !number.isEmpty()
        && Arrays.binarySearch(fingerprints, 0, count, fingerprint(number)) >= 0;
  }

  private static long fingerprint(String number) {
    return Hashing.farmHashFingerprint64().hashUnencodedChars(Idn.canonical(number)).asLong();
  }
}
