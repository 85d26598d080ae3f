package picaterm.exchange.io;

import java.util.List;

/**
 * What is known of a record that was converted from another format than PICA, beyond its fields.
 *
 * @param number the record's number with its source, such as {@code (DE-627)1234567}, or "" if it
 *     has none or is known by its IDN. Holdings have the number of their title here.
 * @param distinction tells apart the records that have the same number, or "". Holdings have their
 *     own number here.
 * @param holdings whether it holds only copies, for a title that is another record
 * @param notCarried what the record has no place for, once for each occurrence: {@code 245 $k}
 */
public record Conversion(
    String number, String distinction, boolean holdings, List<String> notCarried) {}
