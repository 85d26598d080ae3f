package picaterm.store;

/** Stored bytes are not what was written. {@link Store} turns this into a message. */
final class Damage extends RuntimeException {
  private static final long serialVersionUID = 1;

  Damage(String finding) {
    super(finding);
  }
}
