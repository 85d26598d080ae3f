package picaterm.terminal;

/** A terminal that is in raw mode until it is closed. */
public interface OpenTerminal extends Connection, AutoCloseable {
  @Override
  void close();
}
