/** The parser of the query language. Internal: no part of the promised API. */
@NullMarked
package picaterm.search.query;

import org.jspecify.annotations.NullMarked;
