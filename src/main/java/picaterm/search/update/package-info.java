/** Keeps the index in step with the store. Internal: no part of the promised API. */
@NullMarked
package picaterm.search.update;

import org.jspecify.annotations.NullMarked;
