/**
 * The table of search keys, and the routines that turn values into terms. Internal: no part of the
 * promised API.
 */
@NullMarked
package picaterm.search.key;

import org.jspecify.annotations.NullMarked;
