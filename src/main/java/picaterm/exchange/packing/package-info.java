/** Unpacking gzip, bz2 and zip as streams. Internal: no part of the promised API. */
@NullMarked
package picaterm.exchange.packing;

import org.jspecify.annotations.NullMarked;
