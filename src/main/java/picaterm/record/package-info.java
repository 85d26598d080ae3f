/** Immutable PICA+ values, checked when made, and what can be wrong with a record. */
@NullMarked
package picaterm.record;

import org.jspecify.annotations.NullMarked;
