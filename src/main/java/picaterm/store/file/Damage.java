package picaterm.store.file;

import picaterm.store.Store;

/** Stored bytes are not what was written. {@link Store} turns this into a message. */
public final class Damage extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Damage(String finding) {
    super(finding);
  }
}
