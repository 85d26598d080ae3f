/**
 * The order of a set: what each record is sorted by, and the sorting. Internal: no part of the
 * promised API.
 */
@NullMarked
package picaterm.search.order;

import org.jspecify.annotations.NullMarked;
