/** Writing and reading Lucene's segments. Internal: no part of the promised API. */
@NullMarked
package picaterm.search.index;

import org.jspecify.annotations.NullMarked;
