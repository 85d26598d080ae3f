package picaterm.sru.provider;

import java.net.URI;
import java.util.Optional;
import picaterm.sru.Target;

/**
 * A target with what the settings and the environment say about it.
 *
 * @param configured whether the user's settings name it; if not, it is only packed
 * @param proxy an HTTP proxy, perhaps with a user and a password
 * @param standIn answers in the place of the server, which is then never asked
 */
public record Provider(
    Target target,
    boolean configured,
    Numbers numbers,
    Optional<URI> proxy,
    Optional<StandIn> standIn) {
  public Provider(Target target, boolean configured, Numbers numbers, Optional<URI> proxy) {
    this(target, configured, numbers, proxy, Optional.empty());
  }

  /** What the record numbers in a target's links mean here. */
  public enum Numbers {
    /** They are IDNs of this catalogue. */
    OURS,
    /** They belong to another network. */
    FOREIGN,
    /** The form of a record's links has to tell. */
    UNKNOWN
  }

  public String name() {
    return target.name();
  }
}
