/** A library's block of a record and its copies. Internal: no part of the promised API. */
@NullMarked
package picaterm.catalog.copies;

import org.jspecify.annotations.NullMarked;
