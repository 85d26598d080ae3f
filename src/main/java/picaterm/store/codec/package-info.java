/** Versions, totals and the journal as bytes. Internal: no part of the promised API. */
@NullMarked
package picaterm.store.codec;

import org.jspecify.annotations.NullMarked;
