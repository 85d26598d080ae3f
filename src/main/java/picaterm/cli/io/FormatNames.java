package picaterm.cli.io;

import java.util.Arrays;
import java.util.Iterator;
import picaterm.exchange.Format;

/** Puts the table of formats into the help. */
public final class FormatNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Arrays.stream(Format.values()).map(Format::toString).iterator();
  }

  /** Only those that can be read. */
  public static final class ToRead implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Format.values())
          .filter(Format::isReadable)
          .map(Format::toString)
          .iterator();
    }
  }
}
