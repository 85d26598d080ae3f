package picaterm.workstation.session;

import java.util.Optional;
import picaterm.text.Refusal;

/** A position in a set, counted from 0. */
public record SetCursor(RecordSet set, int position) {
  public Optional<Integer> record() {
    return position < set.size() ? Optional.of(set.get(position)) : Optional.empty();
  }

  /** The position that the user calls {@code nr}. */
  public SetCursor at(int nr) {
    if (nr < 1 || nr > set.size()) {
      throw new Refusal("workstation.no-such-position", nr, set.number(), set.size());
    }
    return new SetCursor(set, nr - 1);
  }

  public SetCursor step(int direction) {
    if (position + direction < 0) {
      throw new Refusal("workstation.first-record");
    }
    if (position + direction >= set.size()) {
      throw new Refusal("workstation.last-record");
    }
    return new SetCursor(set, position + direction);
  }
}
