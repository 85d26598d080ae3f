package picaterm.cli.io;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picaterm.text.Message;

/** Counts the fields and subfields that a run's conversions had no place for. */
final class NotCarried {
  /** Of a damaged file, there may be no end of kinds. The rest are counted together. */
  private static final int MOST_KINDS = 2000;

  private final SortedMap<String, Long> counts = new TreeMap<>();

  void add(List<String> parts) {
    for (String part : parts) {
      counts.merge(
          counts.size() < MOST_KINDS || counts.containsKey(part) ? part : "…", 1L, Long::sum);
    }
  }

  Optional<Message> remark() {
    String list =
        counts.entrySet().stream()
            .map(each -> each.getKey() + ": " + each.getValue())
            .collect(Collectors.joining(", "));
    return list.isEmpty() ? Optional.empty() : Optional.of(Message.of("cli.not-carried", list));
  }
}
