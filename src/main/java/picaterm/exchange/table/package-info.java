/**
 * Spreadsheets, as CSV and xlsx: their rows as records, and as changes to records. Internal: no
 * part of the promised API.
 */
@NullMarked
package picaterm.exchange.table;

import org.jspecify.annotations.NullMarked;
