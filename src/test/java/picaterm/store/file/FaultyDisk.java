package picaterm.store.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** A disk that fails from a chosen step on, and can lose any sector that was not synced. */
public final class FaultyDisk implements Disk {
  private static final int SECTOR = 512;

  private final Map<Path, byte[]> synced = new HashMap<>();
  private int stepsLeft = Integer.MAX_VALUE;
  private boolean dead;
  private boolean failed;

  /** After so many steps, a write stops half way and a sync fails. Shrinking still works. */
  public void fillAfter(int steps) {
    stepsLeft = steps;
  }

  /** After so many steps nothing works any more. */
  public void dieAfter(int steps) {
    stepsLeft = steps;
    dead = true;
  }

  public void free() {
    stepsLeft = Integer.MAX_VALUE;
  }

  public boolean hasFailed() {
    return failed;
  }

  /** Leaves the files as a power cut might: what was not synced is old or new, sector by sector. */
  public void losePower(Random random) throws IOException {
    for (Map.Entry<Path, byte[]> file : synced.entrySet()) {
      if (Files.exists(file.getKey())) {
        byte[] now = Files.readAllBytes(file.getKey());
        int length = random.nextBoolean() ? now.length : file.getValue().length;
        byte[] left = Arrays.copyOf(file.getValue(), length);
        int common = Math.min(length, now.length);
        double kept = random.nextInt(3) / 2.0;
        for (int at = 0; at < common; at += SECTOR) {
          if (random.nextDouble() < kept) {
            System.arraycopy(now, at, left, at, Math.min(SECTOR, common - at));
          }
        }
        Files.write(file.getKey(), left);
      }
    }
  }

  @Override
  public Output open(Path path) throws IOException {
    Output real = Disk.real(path);
    synced.put(path, Files.readAllBytes(path));
    return new Output() {
      @Override
      public void write(long position, byte[] bytes, int length) throws IOException {
        if (stepsLeft == 0 && !(dead && failed)) {
          real.write(position, bytes, length / 2 / SECTOR * SECTOR);
        }
        step();
        real.write(position, bytes, length);
      }

      @Override
      public void truncate(long length) throws IOException {
        if (dead) {
          step();
        }
        real.truncate(length);
      }

      @Override
      public void sync() throws IOException {
        step();
        synced.put(path, Files.readAllBytes(path));
      }

      @Override
      public void close() throws IOException {
        real.close();
      }
    };
  }

  private void step() throws IOException {
    if (stepsLeft == 0) {
      failed = true;
      throw new IOException("No space left on device");
    }
    stepsLeft--;
  }
}
