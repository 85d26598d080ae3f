package picaterm.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;

/** Takes the block of a user's library out of a record, and puts it back changed. */
final class OwnHolding {
  private OwnHolding() {}

  /** The block, without any field where the library has none. */
  static Holding in(PicaRecord record, User user) {
    return find(record.holdings(), user).orElse(new Holding(List.of()));
  }

  /** The record's blocks with this one for the user's. A block that has become empty goes. */
  static List<Holding> replace(PicaRecord record, User user, Holding changed) {
    List<Holding> holdings = new ArrayList<>(record.holdings());
    Optional<Holding> old = find(holdings, user);
    boolean empty = changed.fields().stream().allMatch(field -> field.is(Holding.OPENER));
    if (old.isEmpty()) {
      if (!empty) {
        holdings.add(Holding.of(user.iln(), changed.fields()));
      }
    } else if (empty && !changed.equals(old.get())) {
      holdings.remove(old.get());
    } else {
      holdings.set(holdings.indexOf(old.get()), changed);
    }
    return holdings;
  }

  private static Optional<Holding> find(List<Holding> holdings, User user) {
    return holdings.stream().filter(holding -> holding.belongsTo(user.iln())).findFirst();
  }
}
