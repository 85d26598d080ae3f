package picaterm.catalog.copies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.catalog.User;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;

/** Takes the block of a user's library out of a record, and puts it back changed. */
public final class OwnHolding {
  private OwnHolding() {}

  /** The block, without any field where the library has none. */
  public static Holding in(PicaRecord record, User user) {
    return find(record.holdings(), user).orElse(new Holding(List.of()));
  }

  /**
   * The record's blocks, with the user's replaced by this content, or removed if the content is
   * empty. The stored 101@ is kept, since the content may come from a version with another or none.
   */
  public static List<Holding> replace(PicaRecord record, User user, Holding changed) {
    List<Holding> holdings = new ArrayList<>(record.holdings());
    Optional<Holding> old = find(holdings, user);
    List<Field> content = content(changed);
    if (old.isEmpty()) {
      if (!content.isEmpty()) {
        holdings.add(Holding.of(user.iln(), content));
      }
    } else if (content.isEmpty() && !content(old.get()).isEmpty()) {
      holdings.remove(old.get());
    } else {
      Stream<Field> opener = old.get().fields().stream().filter(field -> field.is(Holding.OPENER));
      holdings.set(
          holdings.indexOf(old.get()),
          new Holding(Stream.concat(opener, content.stream()).toList()));
    }
    return holdings;
  }

  /** The block's fields without its 101@. */
  public static List<Field> content(Holding holding) {
    return holding.fields().stream().filter(field -> !field.is(Holding.OPENER)).toList();
  }

  /** Stored records may have an empty block of the library before its real one. */
  private static Optional<Holding> find(List<Holding> holdings, User user) {
    List<Holding> own = holdings.stream().filter(holding -> holding.belongsTo(user.iln())).toList();
    return own.stream()
        .filter(holding -> !content(holding).isEmpty())
        .findFirst()
        .or(() -> own.stream().findFirst());
  }
}
