package picaterm.catalog;

import java.util.List;
import java.util.Optional;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/** A record has been changed or deleted since the user began with it. */
public final class Conflict extends Refusal {
  private static final long serialVersionUID = 1;

  /** A text with both users' changes. Where they clash, it has this user's. */
  public record Joined(Draft draft, String text) {}

  private final transient List<Message> clashes;
  private final transient Optional<Joined> joined;

  @Internal
  public Conflict(Message reason) {
    this(reason, List.of(), Optional.empty());
  }

  @Internal
  public Conflict(Message reason, List<Message> clashes, Optional<Joined> joined) {
    super(reason, null);
    this.clashes = List.copyOf(clashes);
    this.joined = joined;
  }

  /** Both versions of each field that both have changed. */
  public List<Message> clashes() {
    return clashes;
  }

  /** The merged text to save instead; empty if the record has been deleted. */
  public Optional<Joined> joined() {
    return joined;
  }
}
