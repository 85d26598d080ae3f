package picaterm.exchange.io;

import java.util.List;
import java.util.Optional;

/**
 * What is known of a record that was converted from another format than PICA, beyond its fields.
 *
 * @param number the record's number with its source, such as {@code (DE-627)1234567}, or "" if it
 *     has none or is known by its IDN. Holdings have the number of their title here.
 * @param distinction tells apart the records that have the same number, or "". Holdings have their
 *     own number here.
 * @param holdings whether it holds only copies, for a title that is another record
 * @param notCarried what the record has no place for, once for each occurrence: {@code 245 $k}
 * @param unit present for a unit of a finding aid
 */
public record Conversion(
    String number,
    String distinction,
    boolean holdings,
    List<String> notCarried,
    Optional<Unit> unit) {
  /**
   * A Nachlass, or a heading or item in one.
   *
   * @param whole the number of its Nachlass, or "" for the Nachlass itself
   * @param exportedAs the IDN that it had in the picaterm catalogue that wrote the file
   */
  public record Unit(String whole, Optional<String> exportedAs) {}

  public Conversion(String number, String distinction, boolean holdings, List<String> notCarried) {
    this(number, distinction, holdings, notCarried, Optional.empty());
  }
}
