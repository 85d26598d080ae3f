/** MARC 21 as ISO 2709 and as MARCXML. Internal: no part of the promised API. */
@NullMarked
package picaterm.exchange.marc;

import org.jspecify.annotations.NullMarked;
