package picaterm.store;

import java.util.List;
import java.util.Optional;

/** Data kept beside the records, as it is at each call. A {@link Transaction} changes it. */
public interface Table {
  Optional<byte[]> get(String key);

  /** The keys that begin with the prefix, ascending. */
  List<String> keys(String prefix);
}
