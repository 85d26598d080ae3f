package picaterm.training;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.catalog.Catalog;
import picaterm.catalog.User;
import picaterm.exchange.Sample;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * The practice catalogues that one process has open, and the sessions that use them. A learner's
 * folder holds {@code catalog/}, their progress, and perhaps a backup that the catalogue starts
 * from.
 */
public final class Classroom {
  private static final String CATALOG = "catalog";
  private static final String START = "start.db";
  private static final long MILLISECONDS_TO_LEAVE = 10_000;

  private final Clock clock;
  private final Map<Path, Table> tables = new HashMap<>();

  /** One practice catalogue. Its own lock is held while it is opened, closed or removed. */
  private final class Table {
    private final Path folder;
    private final List<Seat> seats = new ArrayList<>();
    private Optional<Catalog> catalog = Optional.empty();

    Table(Path folder) {
      this.folder = folder;
    }

    synchronized Seat sit(User user, Runnable dismissal) {
      Path place = folder.resolve(CATALOG);
      if (catalog.isEmpty()) {
        if (!Catalog.exists(place) && Files.exists(folder.resolve(START))) {
          Catalog.restore(folder.resolve(START), place, place.resolve("unused"));
        } else if (!Catalog.exists(place)) {
          Catalog.create(place, Sample.records(), user, clock);
        }
        catalog = Optional.of(Catalog.open(place, clock, Progress.NONE));
      }
      Seat seat = new Seat(catalog.get(), clock, dismissal, this::leave);
      seats.add(seat);
      return seat;
    }

    synchronized void leave(Seat seat) {
      if (seats.remove(seat) && seats.isEmpty()) {
        catalog.ifPresent(Catalog::close);
        catalog = Optional.empty();
        notifyAll();
      }
    }

    synchronized Optional<Seat> newest() {
      return seats.isEmpty() ? Optional.empty() : Optional.of(seats.get(seats.size() - 1));
    }

    synchronized void remove(List<String> names) {
      List.copyOf(seats).forEach(Seat::dismiss);
      long deadline = System.nanoTime() / 1_000_000 + MILLISECONDS_TO_LEAVE;
      try {
        while (!seats.isEmpty()) {
          long left = deadline - System.nanoTime() / 1_000_000;
          if (left <= 0) {
            throw new Refusal("training.in-use");
          }
          wait(left);
        }

        if (Catalog.isInUse(folder.resolve(CATALOG))) {
          throw new Refusal("training.in-use");
        }
        for (String name : names) {
          if (Files.exists(folder.resolve(name))) {
            MoreFiles.deleteRecursively(folder.resolve(name), RecursiveDeleteOption.ALLOW_INSECURE);
          }
        }
      } catch (IOException e) {
        throw Refusal.ofFile(folder, e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new Refusal(Message.of("training.in-use"), e);
      }
    }
  }

  public Classroom(Clock clock) {
    this.clock = clock;
  }

  /**
   * Opens the folder's catalogue, which is made on first use.
   *
   * @param dismissal ends the learner's session, from another thread
   */
  public Seat sit(Path folder, User user, Runnable dismissal) {
    return table(folder).sit(user, dismissal);
  }

  /** Where the learner last sat down, if they are there. */
  public Optional<Seat> seatAt(Path folder) {
    return table(folder).newest();
  }

  /** Removes the catalogue, and perhaps the progress. Sessions that are at it are ended. */
  public void reset(Path folder, boolean withProgress) {
    table(folder).remove(withProgress ? List.of(CATALOG, Standing.FILE) : List.of(CATALOG));
  }

  /** Makes the folder new, to start from this backup, or from the sample. */
  public void prepare(Path folder, Optional<Path> start) {
    table(folder).remove(List.of(CATALOG, Standing.FILE, START));
    try {
      Files.createDirectories(folder);
      if (start.isPresent()) {
        Files.copy(start.get(), folder.resolve(START));
      }
    } catch (IOException e) {
      throw Refusal.ofFile(folder, e);
    }
  }

  private synchronized Table table(Path folder) {
    return tables.computeIfAbsent(folder.toAbsolutePath().normalize(), Table::new);
  }
}
